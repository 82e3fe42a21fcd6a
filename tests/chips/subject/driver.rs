//! A driver and a command sender of any chip.

use std::fmt::Debug;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use ledchip::cmd::Sender;
use ledchip::{Address, Brightness, Grid, Mode, Segment};

use super::Call;
use super::generated::{Generated, Typed};

/// The names of the keys that were read.
pub type Held = Vec<&'static str>;

/// The error is the name of a variant of `ledchip::Error`.
pub type Outcome<T = ()> = Result<T, String>;

/// Which of a method's two forms to call.
#[derive(Clone, Copy, Debug)]
pub enum Io {
    Blocking,
    Async,
}

impl Io {
    pub const BOTH: [Self; 2] = [Self::Blocking, Self::Async];

    pub fn run<On, T, E: Debug, F: Future<Output = Result<T, E>>>(
        self,
        on: On,
        blocking: impl FnOnce(On) -> Result<T, E>,
        not_blocking: impl FnOnce(On) -> F,
    ) -> Outcome<T> {
        let named = |error| format!("{error:?}");
        if let Self::Blocking = self {
            return blocking(on).map_err(named);
        }
        let mut future = pin!(not_blocking(on));
        loop {
            let mut context = Context::from_waker(Waker::noop());
            if let Poll::Ready(result) = future.as_mut().poll(&mut context) {
                return result.map_err(named);
            }
        }
    }
}

pub trait AnyDriver {
    /// The numbers that `Grid` takes, and those that `Segment` does.
    fn pins(&self) -> (Vec<u8>, Vec<u8>);
    fn addresses(&self) -> Vec<u8>;
    fn levels(&self) -> Vec<u8>;
    fn ram(&self) -> Vec<u8>;
    fn set_ram(&mut self, ram: &[u8]);
    fn clear(&mut self);
    fn set_byte(&mut self, address: u8, byte: u8);
    fn set_led(&mut self, grid: u8, segment: u8, lit: bool);
    fn set_level(&mut self, level: u8);
    fn set_on(&mut self, on: bool);
    /// For a port, `choice` is a number.
    fn set_option(&mut self, setting: &str, choice: &str);
    fn into_mode(self: Box<Self>, mode: usize) -> Box<dyn AnyDriver>;
    fn flush(&mut self, io: Io) -> Outcome;
    fn refresh(&mut self, io: Io) -> Outcome;
    fn read_keys(&mut self, io: Io) -> Outcome<Held>;
}

impl<C: Generated, M: Mode<C>> AnyDriver for Typed<C, M> {
    fn pins(&self) -> (Vec<u8>, Vec<u8>) {
        let grids = Grid::<M>::all().map(u8::from).collect();
        (grids, Segment::<M>::all().map(u8::from).collect())
    }

    fn addresses(&self) -> Vec<u8> {
        Address::<C>::all().map(u8::from).collect()
    }

    fn levels(&self) -> Vec<u8> {
        Brightness::<C>::all().map(u8::from).collect()
    }

    fn ram(&self) -> Vec<u8> {
        self.ram().as_ref().to_vec()
    }

    fn set_ram(&mut self, bytes: &[u8]) {
        let mut ram = *Self::ram(self);
        ram.as_mut().copy_from_slice(bytes);
        self.set_ram(ram);
    }

    fn clear(&mut self) {
        self.clear();
    }

    fn set_byte(&mut self, address: u8, byte: u8) {
        self.set_byte(address.try_into().unwrap(), byte);
    }

    fn set_led(&mut self, grid: u8, segment: u8, lit: bool) {
        self.set_led(grid.try_into().unwrap(), segment.try_into().unwrap(), lit);
    }

    fn set_level(&mut self, level: u8) {
        C::set_level(self, level);
    }

    fn set_on(&mut self, on: bool) {
        self.set_on(on);
    }

    fn set_option(&mut self, setting: &str, choice: &str) {
        C::set_option(self, setting, choice);
    }

    fn into_mode(self: Box<Self>, mode: usize) -> Box<dyn AnyDriver> {
        C::change_mode(*self, mode)
    }

    fn flush(&mut self, io: Io) -> Outcome {
        io.run(self, Self::flush, Self::flush_async)
    }

    fn refresh(&mut self, io: Io) -> Outcome {
        io.run(self, Self::refresh, Self::refresh_async)
    }

    fn read_keys(&mut self, io: Io) -> Outcome<Held> {
        C::read_keys(self, io)
    }
}

pub trait AnySender {
    /// Makes the call through the chip's `cmd` module.
    fn call(&mut self, call: &Call, io: Io) -> Outcome;
}

impl<C: Generated> AnySender for Sender<C, C::Bus> {
    fn call(&mut self, call: &Call, io: Io) -> Outcome {
        if call.has_reply() {
            return C::read(self, call.name(), io);
        }
        let command = C::command(call);
        io.run(self, |tx| tx.send(command), |tx| tx.send_async(command))
    }
}
