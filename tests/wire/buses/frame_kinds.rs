//! Chains, headers that are not whole bytes, and I²C addresses, on plain pins.

use ledchip::bus::{AsyncBus, Bus, Carries, SharedClkDio, ThreeWire};
use ledchip::chips::ht16k33;
use ledchip::sim::{Sim, Wire, block_on};
use ledchip::{Driver, Error, HasKeys};

use super::rig::*;

/// Whether the chip holds what the driver does. Not all of these chips have a brightness.
fn holds<C: Subject, B>(sim: &Sim<C>, driver: &Driver<C, B, C::Mode>) -> bool {
    sim.is_on() && sim.ram() == driver.ram().as_ref()
}

fn painted<C: Subject, B: Carries<C::Protocol>>(bus: B, first: u8) -> Driver<C, B, C::Mode> {
    let mut driver = Driver::<C, B, C::Mode>::new(bus, Default::default());
    let mut ram = *driver.ram();
    for (byte, count) in ram.as_mut().iter_mut().zip(first..) {
        *byte = count.wrapping_mul(37);
    }
    driver.set_ram(ram);
    driver
}

fn works_blocking_and_async<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    let [blocking, asynchronous] = [false, true].map(|is_async| {
        let sim = Sim::<C>::new();
        let mut driver = painted(bus(&sim), 1);
        if is_async {
            block_on(driver.flush_async()).unwrap();
        } else {
            driver.flush().unwrap();
        }
        assert!(holds(&sim, &driver), "{}", sim.frames());
        assert_eq!(sim.violations(), []);
        sim.frames().to_string()
    });
    assert_eq!(blocking, asynchronous);
}

fn survives_a_dropped_flush<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    for polls in (1..40).chain((40..).step_by(11)) {
        let sim = Sim::<C>::new();
        let mut driver = painted(bus(&sim), 1);
        if poll_and_drop(driver.flush_async(), polls).is_some() {
            break;
        }
        driver.flush().unwrap();
        assert!(holds(&sim, &driver), "{polls} polls: {}", sim.frames());
    }
}

macro_rules! on_each_kind {
    ($scenario:ident) => {
        for_each!($scenario {
            max7219: Max7219 on three_wire,
            ht1621: Ht1621 on |s| ThreeWire::write_only(s.stb(), s.clk(), s.data_out(), s.delay()),
            ht1632c: Ht1632c on three_wire,
            ht16k33: Ht16k33 on |sim| two_wire(sim).with_address(0x70),
            tm1680: Tm1680 on |sim| two_wire(sim).with_const_address::<0x72>(),
            pt6311: Pt6311 on three_wire,
        });
    };
}

on_each_kind!(works_blocking_and_async);
on_each_kind!(survives_a_dropped_flush);

#[test]
fn a_whole_ram_of_48_bytes_takes_one_frame() {
    let sim = Sim::<Pt6311>::new();
    painted::<Pt6311, _>(three_wire(&sim), 1).flush().unwrap();
    let longest = sim.frames().iter().map(|frame| frame.sent.len()).max();
    assert_eq!(longest, Some(1 + 48));
}

#[test]
fn a_reply_of_six_bytes_is_acknowledged_to_its_end() {
    for picofarads in [10, 1_000] {
        for is_async in [false, true] {
            let board = Sim::<Ht16k33>::builder().capacitance_pf(picofarads);
            let sim = board.i2c_address(0x75).build();
            let mut chip = ht16k33::Ht16k33::new(two_wire(&sim).with_address(0x75));
            chip.flush().unwrap();
            let held = [Ht16k33::KEYS[0], Ht16k33::KEYS[Ht16k33::KEYS.len() - 1]];
            held.iter().for_each(|key| sim.press(*key));
            sim.advance(std::time::Duration::from_millis(30));
            let keys = if is_async {
                block_on(chip.read_keys_async())
            } else {
                chip.read_keys()
            };
            assert_eq!(keys, Ok(held.into()));
            assert_eq!(sim.violations(), []);
        }
    }
}

#[test]
fn a_wrong_address_is_an_error() {
    let sim = Sim::<Ht16k33>::new();
    // The second is the first with the bit for a write, as some libraries want it.
    for address in [0x3C, 0xE0] {
        let mut chip = ht16k33::Ht16k33::new(two_wire(&sim).with_address(address));
        assert_eq!(chip.flush(), Err(Error::WrongAddress));
        assert_eq!(chip.read_keys(), Err(Error::WrongAddress));
        assert_eq!(block_on(chip.flush_async()), Err(Error::WrongAddress));
    }
    assert_eq!(sim.edges(), []);
    let mut chip = ht16k33::Ht16k33::new(two_wire(&sim).with_address(0x71));
    assert_eq!(chip.flush(), Err(Error::NoAck));
}

/// A MAX7219 shifts in the other chips' frames too, and must not act on them.
#[test]
fn a_max7219_shares_its_lines() {
    let first = Sim::<Ht1621>::new();
    let second = first.add_chip::<Max7219>();
    let lines = SharedClkDio::new(first.clk(), first.dio(), first.delay());
    let mut lcd = painted::<Ht1621, _>(lines.chip(first.stb()), 1);
    let mut leds = painted::<Max7219, _>(lines.chip(second.stb()), 2);
    for _ in 0..2 {
        leds.refresh().unwrap();
        lcd.refresh().unwrap();
        assert!(holds(&first, &lcd) && holds(&second, &leds));
    }
    assert_eq!((first.violations(), second.violations()), (vec![], vec![]));
}

/// A three-wire frame must not begin with what an I²C chip takes for a start.
#[test]
fn a_chip_with_an_address_is_deaf_to_a_three_wire_neighbour() {
    let sim = Sim::<Tm1638>::new();
    painted::<Tm1638, _>(three_wire(&sim), 1).flush().unwrap();
    let (mut clk_is_high, mut is_started) = (true, false);
    for edge in sim.edges() {
        match edge.wire {
            Wire::Clk => {
                assert!(!is_started, "a clock after a start: {edge:?}");
                clk_is_high = edge.high;
            }
            Wire::Dio if clk_is_high => is_started = !edge.high,
            _ => {}
        }
    }
}

#[test]
fn two_chips_with_addresses_share_two_pins() {
    let first = Sim::<Ht16k33>::new();
    let second = first.add_chip::<Ht16k33>();
    let lines = SharedClkDio::new(first.clk(), first.dio(), first.delay());
    let mut left = painted::<Ht16k33, _>(lines.chip_at(0x70), 1);
    let mut right = painted::<Ht16k33, _>(lines.chip_at(0x71), 2);
    left.flush().unwrap();
    block_on(right.flush_async()).unwrap();
    assert!(holds(&first, &left) && holds(&second, &right));
    assert_eq!((first.violations(), second.violations()), (vec![], vec![]));
}
