//! The parts of a chip's API that no trait of `ledchip` covers.

use ledchip::bus::Carries;
use ledchip::cmd::{Command, Sender};
use ledchip::{Chip, Driver, HasKeys, Keys, Mode};

use super::buses::{self, Wired};
use super::driver::{Held, Outcome};
use super::{AnyDriver, Call, Io};

pub type Typed<C, M> = Driver<C, <C as Generated>::Bus, M>;

/// A chip keeps the default of what it lacks.
pub trait Generated: Chip {
    type Bus: Wired + Carries<Self::Protocol>;

    fn driver(bus: Self::Bus, mode: usize) -> Box<dyn AnyDriver>;

    fn change_mode<M: Mode<Self>>(driver: Typed<Self, M>, mode: usize) -> Box<dyn AnyDriver>;

    fn command<'a>(call: &'a Call<'_>) -> Command<'a, Self>;

    fn set_level<M: Mode<Self>>(_: &mut Typed<Self, M>, _level: u8) {
        panic!("{} has no brightness", Self::NAME)
    }

    fn set_option<M: Mode<Self>>(_: &mut Typed<Self, M>, _setting: &str, _choice: &str) {
        panic!("{} has no options", Self::NAME)
    }

    fn read_keys<M: Mode<Self>>(_: &mut Typed<Self, M>, _: Io) -> Outcome<Held> {
        panic!("{} has no keys", Self::NAME)
    }

    fn read(_: &mut Sender<Self, Self::Bus>, _command: &str, _: Io) -> Outcome {
        panic!("{} has no reply", Self::NAME)
    }

    fn duties() -> Vec<(u8, u8)> {
        Vec::new()
    }

    fn nearest_duty(_numerator: u16, _denominator: u16) -> u8 {
        panic!("{} has no duties", Self::NAME)
    }
}

fn held<C: HasKeys>(keys: Keys<C>) -> Held {
    keys.iter().map(C::key_name).collect()
}

ledchip_test_macros::implement_generated!();
