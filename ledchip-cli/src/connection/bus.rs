//! Any of the library's buses as one type, whose errors are messages.

use std::fmt::{self, Debug};

use anyhow::{Result, anyhow};
use ledchip::Error;
use ledchip::bus::{Bus, Link, ReadBus, Transport};
use ledchip::dynamic::{AnyBus, Protocol};

/// What went wrong on a device.
pub struct Fault(pub String);

impl Debug for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

type Done<E = Fault> = Result<(), Error<E>>;

/// The message for a frame that did not get through.
fn explain(error: Error<Fault>) -> anyhow::Error {
    match error {
        Error::Bus(Fault(message)) => anyhow!(message),
        other => anyhow!("{other}"),
    }
}

/// Runs `flush`, and again if a line slowed down meanwhile, as the bus has then adapted to it.
pub fn send(mut flush: impl FnMut() -> Done) -> Result<()> {
    match flush() {
        Err(Error::LineSlowed) => flush(),
        outcome => outcome,
    }
    .map_err(explain)
}

/// A bus.
pub struct Wires(Box<dyn Erased>);

impl Wires {
    pub(super) fn two_way<B: ReadBus + AnyBus + 'static>(bus: B) -> Self {
        let read = Some(B::read as _);
        Self(Box::new(Typed { bus, read }))
    }

    pub(super) fn one_way<B: Bus + AnyBus + 'static>(bus: B) -> Self {
        Self(Box::new(Typed { bus, read: None }))
    }
}

trait Erased: ReadBus<Error = Fault> + AnyBus {}

impl<B: Bus + AnyBus> Erased for Typed<B> {}

type Read<B> = fn(&mut B, Link, u8, &mut [u8]) -> Done<<B as Transport>::Error>;

struct Typed<B: Transport> {
    bus: B,
    read: Option<Read<B>>,
}

fn erase(error: Error<impl Debug>) -> Error<Fault> {
    match error {
        Error::NoAck => Error::NoAck,
        Error::LineSlowed => Error::LineSlowed,
        other => Error::Bus(Fault(other.to_string())),
    }
}

impl<B: Transport + AnyBus> AnyBus for Typed<B> {
    fn carries(&self, protocol: Protocol) -> bool {
        self.bus.carries(protocol)
    }
}

impl<B: Transport> Transport for Typed<B> {
    type Error = Fault;

    fn restart(&mut self) {
        self.bus.restart();
    }

    fn max_data_bytes(&self) -> usize {
        self.bus.max_data_bytes()
    }
}

impl<B: Bus> Bus for Typed<B> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Done {
        self.bus.write(link, command, data).map_err(erase)
    }

    fn wait_ms(&mut self, ms: u16) -> Done {
        self.bus.wait_ms(ms).map_err(erase)
    }
}

impl<B: Bus> ReadBus for Typed<B> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Done {
        let cannot = || Error::Bus(Fault("this connection cannot read keys".into()));
        let read = self.read.ok_or_else(cannot)?;
        read(&mut self.bus, link, command, reply).map_err(erase)
    }
}

impl AnyBus for Wires {
    fn carries(&self, protocol: Protocol) -> bool {
        self.0.carries(protocol)
    }
}

impl Transport for Wires {
    type Error = Fault;

    fn restart(&mut self) {
        self.0.restart();
    }

    fn max_data_bytes(&self) -> usize {
        self.0.max_data_bytes()
    }
}

impl Bus for Wires {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Done {
        self.0.write(link, command, data)
    }

    fn wait_ms(&mut self, ms: u16) -> Done {
        self.0.wait_ms(ms)
    }
}

impl ReadBus for Wires {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Done {
        self.0.read(link, command, reply)
    }
}
