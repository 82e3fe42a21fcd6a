//! The run-time driver of any chip, on the same buses as the generated one.

use std::fmt::Debug;

use ledchip::Error;
use ledchip::bus::{self, Link, ReadBus, Transport};
use ledchip::dynamic::{self, AnyBus, Protocol};
use ledchip::sim::Sim;
use ledchip_model::chip::{Bus, Chip, Mode};

use super::buses::{Addressed, ThreeWire, TwoWire, Uart, Wired};

pub enum EitherBus {
    ThreeWire(ThreeWire),
    TwoWire(TwoWire),
    Addressed(Addressed),
    Uart(Uart),
}

pub fn dynamic_driver(chip: &Chip, sim: &Sim<()>, mode: &Mode) -> dynamic::Driver<EitherBus> {
    let bus = match chip.bus {
        Bus::ThreeWire { .. } => EitherBus::ThreeWire(Wired::to(chip, sim)),
        Bus::TwoWire { .. } if chip.framing.i2c_addresses.is_empty() => {
            EitherBus::TwoWire(Wired::to(chip, sim))
        }
        Bus::TwoWire { .. } => EitherBus::Addressed(Wired::to(chip, sim)),
        Bus::Uart { .. } => EitherBus::Uart(Wired::to(chip, sim)),
    };
    let chip = dynamic::Chip::from_model(chip.clone());
    dynamic::Driver::with_mode(&chip, bus, &mode.name()).unwrap()
}

macro_rules! on_the_bus {
    ($either:expr, $bus:ident => $call:expr) => {
        match $either {
            EitherBus::ThreeWire($bus) => $call,
            EitherBus::TwoWire($bus) => $call,
            EitherBus::Addressed($bus) => $call,
            EitherBus::Uart($bus) => $call,
        }
    };
}

fn as_text<E: Debug>(error: Error<E>) -> Error<String> {
    Error::Bus(format!("{error:?}"))
}

impl AnyBus for EitherBus {
    fn carries(&self, protocol: Protocol) -> bool {
        on_the_bus!(self, bus => bus.carries(protocol))
    }
}

impl Transport for EitherBus {
    type Error = String;

    fn restart(&mut self) {
        on_the_bus!(self, bus => bus.restart());
    }

    fn max_data_bytes(&self) -> usize {
        on_the_bus!(self, bus => bus.max_data_bytes())
    }
}

impl bus::Bus for EitherBus {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<String>> {
        on_the_bus!(self, bus => bus.write(link, command, data).map_err(as_text))
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<String>> {
        on_the_bus!(self, bus => bus.wait_ms(ms).map_err(as_text))
    }
}

impl ReadBus for EitherBus {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<String>> {
        match self {
            Self::ThreeWire(bus) => bus.read(link, command, reply).map_err(as_text),
            Self::TwoWire(bus) => bus.read(link, command, reply).map_err(as_text),
            Self::Addressed(bus) => bus.read(link, command, reply).map_err(as_text),
            Self::Uart(_) => panic!("a UART has no reply"),
        }
    }
}
