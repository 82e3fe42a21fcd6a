//! `AddressedI2c`.

use ledchip::Error;
use ledchip::bus::AddressedI2c;
use ledchip::chips::ht16k33::{Chip, Ht16k33, Key};
use ledchip::sim::block_on;

use super::{PICTURE, Sim, assert_shows};

#[test]
fn the_datasheets_start_up_and_keys_get_through() {
    let (blocking, asynchronous) = (Sim::<Chip>::new(), Sim::<Chip>::new());
    let [mut first, mut second] = [&blocking, &asynchronous]
        .map(|sim| Ht16k33::new(AddressedI2c::new(sim.i2c(100_000), 0x70, sim.delay())));
    first.flush().unwrap();
    block_on(second.flush_async()).unwrap();
    for sim in [&blocking, &asynchronous] {
        sim.press(Key::Ks0K1);
        sim.press(Key::Ks2K13);
    }
    let held = Ok([Key::Ks0K1, Key::Ks2K13].into_iter().collect());
    assert_eq!(first.read_keys(), held);
    assert_eq!(block_on(second.read_keys_async()), held);
    let ram = " 00".repeat(16);
    let expected = format!("21 | A0 | EF | 00{ram} | 81 | 40 → 01 00 00 00 00 10");
    for sim in [blocking, asynchronous] {
        assert_eq!(sim.frames().to_string(), expected);
        assert_shows(&sim, &[0; 16]);
    }
}

#[test]
fn each_chip_on_a_bus_takes_only_its_own_frames() {
    let a = Sim::<Chip>::new();
    let b = a.add_chip::<Chip>();
    let mut chip_a = Ht16k33::new(AddressedI2c::new(a.i2c(100_000), 0x70, a.delay()));
    let bus = AddressedI2c::with_const_address::<0x71>(b.i2c(100_000), b.delay());
    let mut chip_b = Ht16k33::new(bus);
    chip_a.set_ram([0x11; 16]);
    chip_b.set_ram(PICTURE);
    chip_a.flush().unwrap();
    chip_b.flush().unwrap();
    assert_shows(&a, &[0x11; 16]);
    assert_shows(&b, &PICTURE);
}

#[test]
fn an_address_that_the_chip_cannot_have_sends_nothing() {
    // The last is 0x70 with its read bit, as some datasheets write it.
    for address in [0x00, 0x6F, 0x78, 0xE0] {
        let sim = Sim::<Chip>::new();
        let mut chip = Ht16k33::new(AddressedI2c::new(sim.i2c(100_000), address, sim.delay()));
        assert_eq!(chip.flush(), Err(Error::WrongAddress));
        assert_eq!(chip.read_keys(), Err(Error::WrongAddress));
        assert_eq!(block_on(chip.flush_async()), Err(Error::WrongAddress));
        assert_eq!(block_on(chip.read_keys_async()), Err(Error::WrongAddress));
        assert_eq!(sim.edges(), []);
    }
}

#[test]
fn an_address_that_no_chip_is_wired_to_gives_no_ack() {
    let sim = Sim::<Chip>::new();
    let mut chip = Ht16k33::new(AddressedI2c::new(sim.i2c(100_000), 0x77, sim.delay()));
    assert_eq!(chip.flush(), Err(Error::NoAck));
    assert_eq!(block_on(chip.flush_async()), Err(Error::NoAck));
}
