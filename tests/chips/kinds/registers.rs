//! Several registers, and ports beside the display.

use ledchip::bus::AddressedI2c;
use ledchip::chips::{ht16k33, ht1621, max7219, pt6311};
use ledchip::sim::{Sim, block_on};

use super::three_wire;
use crate::subject::sent;

#[test]
fn each_register_is_sent_only_when_it_changes() {
    use ht16k33::{Blink, Brightness, Chip, Grid, Ht16k33, Segment};
    let sim = Sim::<Chip>::new();
    let mut chip = Ht16k33::new(AddressedI2c::new(sim.i2c(400_000), 0x70, sim.delay()));
    chip.flush().unwrap();
    sim.take_frames();
    chip.set_led(Grid::new::<3>(), Segment::new::<10>(), true);
    chip.set_option(Blink::OneHz);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "05 02 | 85");

    chip.set_on(false);
    chip.set_brightness(Brightness::MIN);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "E0 | 84");
    assert_eq!((chip.brightness(), chip.is_on()), (Brightness::MIN, false));
}

#[test]
fn a_start_up_undoes_what_an_earlier_program_left() {
    use max7219::{Chip, Max7219, Mode8x8, cmd};
    let sim = Sim::<Chip>::new();
    let mut earlier = cmd::Sender::new(three_wire(&sim));
    earlier.send(cmd::display_test(true)).unwrap();
    earlier.send(cmd::decode_mode(0xFF)).unwrap();
    assert_eq!(sim.lit_ram(), [0xFF; 8]);
    Max7219::new(earlier.release(), Mode8x8).flush().unwrap();
    assert_eq!(sim.lit_ram(), [0; 8]);
}

#[test]
fn a_setting_keeps_the_mode_that_shares_its_command() {
    use ht1621::{Bias, Chip, Ht1621, Mode32x3, Mode32x4};
    let sim = Sim::<Chip>::new();
    let mut chip = Ht1621::new(three_wire(&sim), Mode32x4);
    chip.flush().unwrap();
    sim.take_frames();
    chip.set_option(Bias::Half);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "(100) 28");
    assert!(!format!("{chip:?}").contains("brightness"));
    chip.into_mode(Mode32x3).flush().unwrap();
    assert!(sent(&sim).contains("(100) 24"));
}

#[test]
fn a_port_is_left_alone_until_it_is_set_and_then_restored() {
    use pt6311::{Chip, Leds, Mode12x16, Pt6311};
    let sim = Sim::<Chip>::new();
    let mut chip = Pt6311::new(three_wire(&sim), Mode12x16);
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "40 | C0 00×48 | 0B | 8F");
    // The chip's LEDs may be lit, so even the first "all off" is sent.
    chip.set_option(Leds(0));
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "41 FF");
    chip.set_option(Leds(0b1110_0001));
    chip.flush().unwrap();
    assert_eq!(sent(&sim), "41 FE");

    sim.brown_out();
    sim.advance(std::time::Duration::from_millis(200));
    chip.refresh().unwrap();
    assert_eq!(sim.output("leds"), Some(0b0_0001));
}

#[test]
fn switches_are_read_and_a_write_after_that_lands() {
    use pt6311::{Address, Chip, Mode12x16, Pt6311, cmd};
    let sim = Sim::<Chip>::new();
    let mut chip = Pt6311::new(three_wire(&sim), Mode12x16);
    chip.flush().unwrap();
    sim.set_input("read_switches", 0b1010);
    assert_eq!(chip.read_input(cmd::read_switches()), Ok(0b1010));
    assert_eq!(
        block_on(chip.read_input_async(cmd::read_switches())),
        Ok(0b1010)
    );
    chip.set_byte(Address::new::<47>(), 0x0F);
    chip.flush().unwrap();
    assert_eq!((sim.ram()[47], sim.violations()), (0x0F, vec![]));
}
