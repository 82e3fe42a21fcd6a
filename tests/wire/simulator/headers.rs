//! Frames that are not whole bytes. The vectors are bits, packed from the high end of each byte.

use embedded_hal::spi::SpiDevice;
use ledchip::sim::{Rule, Sim};

use super::masters::Master;
use super::{broken, ideal};

fn send(sim: &Sim<()>, packed: &[u8], bits: usize) {
    let mut master = Master::new(sim);
    master.select();
    for index in 0..bits {
        master.clock(packed[index / 8] >> (7 - index % 8) & 1 == 1);
    }
    master.deselect();
}

#[test]
fn commands_in_a_row_and_one_nibble() {
    let sim = ideal("HT1621");
    let mut expected = sim.ram();
    send(&sim, &[0x85, 0x20, 0x10, 0x18], 30);
    send(&sim, &[0xA1, 0x40], 13);
    assert_eq!(sim.frames().to_string(), "(100) 29 01 03 | (101) 02 1");
    assert_eq!(sim.mode().unwrap(), "32x4");
    assert_eq!(sim.setting("bias").unwrap(), "Third");
    assert_eq!((sim.brightness(), broken(&sim)), (None, vec![]));

    // SEG2 is the third grid, and COM0 its first segment.
    assert!(sim.is_lit(3, 1) && !sim.is_lit(3, 2));
    expected[1] = expected[1] & 0xF0 | 0x01;
    assert_eq!(sim.ram(), expected);
}

#[test]
fn a_write_may_begin_at_an_odd_nibble() {
    let sim = ideal("HT1621");
    let before = sim.ram();
    // 101, address 000001, then the nibbles 1000 and 0100 from D0.
    send(&sim, &[0b1010_0000, 0b1100_0010, 0], 17);
    assert_eq!(
        sim.ram()[..2],
        [before[0] & 0x0F | 0x10, before[1] & 0xF0 | 0x02]
    );
}

#[test]
fn nothing_shows_until_the_oscillator_runs() {
    let sim = ideal("HT1621");
    send(&sim, &[0x85, 0x20], 12);
    send(&sim, &[0x80, 0x60], 12);
    assert_eq!((sim.is_on(), sim.lit_ram()), (false, vec![0; 16]));
    send(&sim, &[0x80, 0x20], 12);
    assert_eq!((sim.is_on(), sim.lit_ram()), (true, sim.ram()));
}

#[test]
fn a_seven_bit_address() {
    let sim = ideal("HT1632C");
    send(&sim, &[0x95, 0xE0], 12);
    send(&sim, &[0xA0, 0x18, 0x36, 0xBC, 0x99, 0x80], 42);
    assert_eq!(sim.frames().to_string(), "(100) AF | (101) 00 06 5B 4F 66");
    assert_eq!(sim.ram()[..4], [0x06, 0x5B, 0x4F, 0x66]);
    assert_eq!((sim.brightness(), broken(&sim)), (Some(15), vec![]));
}

#[test]
fn the_padding_of_an_spi_device_is_ignored_unless_it_makes_a_nibble() {
    let sim = ideal("HT1621");
    let mut spi = sim.spi_device(100_000);
    for frame in [&[0x85, 0x20][..], &[0xA1, 0x40], &[0xA0, 0x7F, 0x80]] {
        spi.write(frame).unwrap();
        Master::new(&sim).wait(1000);
    }
    assert_eq!(
        sim.frames().to_string(),
        "(100) 29 | (101) 02 1 | (101) 00 FF 0"
    );
    assert_eq!(broken(&sim), []);
}

#[test]
fn an_unknown_id_and_half_a_header_do_nothing() {
    let sim = ideal("HT1621");
    let before = sim.ram();
    send(&sim, &[0xC0, 0x7F, 0xFF], 24);
    assert_eq!(broken(&sim), [Rule::UnknownCommand]);
    send(&sim, &[0x85, 0x20], 11);
    assert_eq!(broken(&sim), [Rule::CutShort]);
    assert_eq!((sim.ram(), sim.mode()), (before, None));
}
