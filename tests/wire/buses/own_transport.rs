//! Buses that a user brings: borrowed ones, and one written from the `Bus` trait's docs alone.

use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin as _;
use ledchip::Error;
use ledchip::bus::protocol::ThreeWireChip;
use ledchip::bus::{BitOrder, Bus, Carries, Link, Transport, Uart};
use ledchip::chips::sm1628c::{self, Key, Mode7x10, cmd};
use ledchip::chips::tm1652;
use ledchip::sim::{Delay, OutputPin, Sim, block_on};

use super::rig::{Rig, Sm1628c, Tm1638, three_wire};

/// Knows nothing of its chip but what a `Link` tells.
struct Plain {
    stb: OutputPin,
    clk: OutputPin,
    data: OutputPin,
    delay: Delay,
}

impl Carries<ThreeWireChip> for Plain {}

impl Transport for Plain {
    type Error = Infallible;
}

impl Bus for Plain {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<Infallible>> {
        assert_eq!(link.bit_order(), BitOrder::LsbFirst);
        self.stb.set_low().unwrap();
        for byte in [command].iter().chain(data) {
            for bit in 0..8 {
                self.clk.set_low().unwrap();
                self.data.set_state((byte >> bit & 1 == 1).into()).unwrap();
                self.delay.delay_ns(link.half_period_ns());
                self.clk.set_high().unwrap();
                self.delay.delay_ns(link.half_period_ns());
            }
        }
        self.delay.delay_ns(link.clock_to_strobe_ns());
        self.stb.set_high().unwrap();
        self.delay.delay_ns(link.frame_gap_ns() + 10);
        Ok(())
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<Infallible>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

fn plain<C>(sim: &Sim<C>) -> Plain {
    Plain {
        stb: sim.stb(),
        clk: sim.clk(),
        data: sim.data_out(),
        delay: sim.delay(),
    }
}

#[test]
fn a_link_tells_a_transport_all_that_it_needs() {
    Rig::<Sm1628c, _>::new(plain).assert_flush();
    Rig::<Tm1638, _>::new(plain).assert_flush();
}

#[test]
fn a_bus_can_be_lent_to_a_driver_and_then_to_a_sender() {
    let sim = Sim::<Sm1628c>::new();
    let mut bus = three_wire(&sim);
    sim.press(Key::Ks3K2);

    let mut driver = sm1628c::Sm1628c::new(&mut bus, Mode7x10);
    driver.flush().unwrap();
    assert_eq!(driver.read_keys(), Ok([Key::Ks3K2].into()));

    let mut sender = cmd::Sender::new(&mut bus);
    block_on(sender.send_async(cmd::write_mode(cmd::Addressing::Fixed))).unwrap();
    let keys = block_on(sender.read_async(cmd::read_keys()));
    assert_eq!(keys, Ok([Key::Ks3K2].into()));

    let expected = "03 | 40 | C0 00×14 | 8F | 42 ??×5 | 44 | 42 ??×5";
    assert_eq!(format!("{:#}", sim.frames()), expected);
}

#[test]
fn a_writer_that_takes_nothing_is_an_error() {
    struct Stuck;

    impl embedded_io::ErrorType for Stuck {
        type Error = Infallible;
    }

    impl embedded_io::Write for Stuck {
        fn write(&mut self, _: &[u8]) -> Result<usize, Infallible> {
            Ok(0)
        }

        fn flush(&mut self) -> Result<(), Infallible> {
            Ok(())
        }
    }

    let bus = Uart::new(Stuck, Sim::<tm1652::Chip>::new().delay());
    let mut chip = tm1652::Tm1652::new(bus, tm1652::Mode5x8);
    assert_eq!(chip.flush(), Err(Error::WriteZero));
}
