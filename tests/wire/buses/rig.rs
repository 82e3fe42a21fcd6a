//! A driver on a simulated chip, and the chips and buses that the tests combine.

use std::task::{Context, Waker};
use std::time::Duration;

use ledchip::bus::{self, Bus, Carries, ReadBus, ThreeWire, TwoWire};
use ledchip::sim::{self, Builder, Delay, DioPin, OutputPin, Sim};
use ledchip::{Brightness, Chip, Driver, HasKeys, Mode, chips};

/// A chip, with the mode that it is tested in.
pub trait Subject: Chip {
    type Mode: Mode<Self>;
    const MODE: &str;
}

macro_rules! subjects {
    ($($name:ident = $module:ident::$mode:ident,)*) => {$(
        pub type $name = chips::$module::Chip;

        impl Subject for $name {
            type Mode = chips::$module::$mode;
            const MODE: &str = stringify!($mode);
        }
    )*};
}

// One of each framing, ACK, clock and start-up. Where there is a choice, the mode is not that of
// power-on, so that a lost mode command shows.
subjects! {
    Sm1628c = sm1628c::Mode6x11,
    Gn1628 = gn1628::Mode5x12,
    Gn1616 = gn1616::Mode4x7,
    Tm1638 = tm1638::Mode8x10,
    Pt6964 = pt6964::Mode4x13,
    Gs1651 = gs1651::Mode4x7,
    Tm1637 = tm1637::Mode6x8,
    Tm1640 = tm1640::Mode16x8,
    Tm1650 = tm1650::Mode4x7,
    Aip650e = aip650e::Mode4x8,
    Ch455 = ch455::Mode4x8,
    Fd655 = fd655::Mode5x7,
    Fd6551 = fd6551::Mode5x7,
    Tm1652 = tm1652::Mode6x7,
    Max7219 = max7219::Mode8x8,
    Ht1621 = ht1621::Mode32x4,
    Ht1632c = ht1632c::Mode24x16,
    Ht16k33 = ht16k33::Mode8x16,
    Tm1680 = tm1680::Mode24x16,
    Pt6311 = pt6311::Mode16x12,
}

/// The tick of a timer at 32,768 Hz.
pub const TICK: Duration = Duration::from_nanos(30_518);

pub fn three_wire<C>(sim: &Sim<C>) -> ThreeWire<OutputPin, OutputPin, DioPin, Delay> {
    ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())
}

pub fn two_wire<C>(sim: &Sim<C>) -> TwoWire<OutputPin, DioPin, Delay> {
    TwoWire::new(sim.clk(), sim.dio(), sim.delay())
}

pub fn spi<C>(sim: &Sim<C>) -> bus::Spi<sim::SpiDevice, Delay> {
    bus::Spi::new(sim.spi_device(1_000_000), sim.delay())
}

pub fn i2c<C>(sim: &Sim<C>) -> bus::I2c<sim::I2c, Delay> {
    bus::I2c::new(sim.i2c(100_000), sim.delay())
}

pub fn uart<C>(sim: &Sim<C>) -> bus::Uart<sim::Uart, Delay> {
    bus::Uart::new(sim.uart(), sim.delay())
}

/// Lines with this capacitance, and an MCU that switches at this share of the supply.
pub fn board_with<C: Subject>(picofarads: u32, threshold: f64) -> Builder<C> {
    let board = Sim::builder().capacitance_pf(picofarads);
    board.mcu_threshold(threshold)
}

/// Connects a bus to a simulated chip.
pub type Connect<C, B> = fn(&Sim<C>) -> B;

pub struct Rig<C: Subject, B> {
    pub sim: Sim<C>,
    pub driver: Driver<C, B, C::Mode>,
    /// What a failure says about the case.
    pub case: String,
}

impl<C: Subject, B: Carries<C::Protocol>> Rig<C, B> {
    /// A driver on bare lines, with a picture that has not been sent.
    pub fn new(connect: Connect<C, B>) -> Self {
        Self::on(Sim::builder(), connect)
    }

    pub fn on(board: Builder<C>, connect: Connect<C, B>) -> Self {
        let sim = board.build();
        Self::with_bus(connect(&sim), sim)
    }

    pub fn with_bus(bus: B, sim: Sim<C>) -> Self {
        let mut rig = Self {
            sim,
            driver: Driver::<C, B, C::Mode>::new(bus, Default::default()),
            case: String::new(),
        };
        rig.paint(0);
        rig
    }
}

impl<C: Subject, B> Rig<C, B> {
    pub fn named(self, case: String) -> Self {
        Self { case, ..self }
    }

    /// Changes every byte, and the brightness.
    pub fn paint(&mut self, turn: u8) {
        let bytes = [0x55, 0xFF, 0x81, 0x00, 0x7E, 0xAA, 0x01];
        let mut ram = *self.driver.ram();
        let rotated = bytes.iter().cycle().skip(turn.into());
        for (byte, new) in ram.as_mut().iter_mut().zip(rotated) {
            *byte = *new;
        }
        self.driver.set_ram(ram);
        self.driver
            .set_brightness(Brightness::try_from(turn % 3).unwrap());
    }

    /// The chip holds all that the driver does.
    #[track_caller]
    pub fn assert_picture(&self) {
        let (sim, driver, case) = (&self.sim, &self.driver, &self.case);
        let mode = sim.mode().map(|mode| format!("Mode{mode}"));
        let found = (sim.ram(), mode, sim.brightness(), sim.is_on());
        let (ram, level) = (driver.ram().as_ref(), driver.brightness().level());
        let wanted = (
            ram.into(),
            Some(C::MODE.into()),
            Some(level),
            driver.is_on(),
        );
        assert_eq!(found, wanted, "{} {case}: {}", C::NAME, sim.frames());
    }

    #[track_caller]
    pub fn assert_no_violation(&self) {
        let violations = self.sim.take_violations();
        let first = &violations[..violations.len().min(3)];
        assert_eq!(first, [], "{} {}", C::NAME, self.case);
    }
}

impl<C: Subject, B: Bus> Rig<C, B> {
    /// Flushes, and checks that the picture arrives within the rules.
    #[track_caller]
    pub fn assert_flush(&mut self) {
        let result = self.driver.flush();
        self.assert_no_violation();
        assert!(result.is_ok(), "{} {}: {result:?}", C::NAME, self.case);
        self.assert_picture();
    }

    pub fn started(mut self) -> Self {
        self.assert_flush();
        self.sim.clear_logs();
        self
    }
}

impl<C: Subject + HasKeys, B: ReadBus> Rig<C, B> {
    /// Presses a key, and checks that it alone is read, within the rules.
    #[track_caller]
    pub fn assert_key(&mut self, key: C::Key) {
        self.sim.press(key);
        let keys = self.driver.read_keys().map(|keys| keys.iter().collect());
        self.sim.release(key);
        self.assert_no_violation();
        let keys = keys.map_err(|error| error.to_string());
        assert_eq!(keys, Ok(vec![key]), "{} {}", C::NAME, self.case);
    }
}

/// The time of a flush of four changed digits.
pub fn four_digits<B: Bus>(rig: Rig<Tm1637, B>) -> Duration {
    let mut rig = rig.started();
    let mut ram = *rig.driver.ram();
    ram[..4].copy_from_slice(&[0x06, 0x5B, 0x4F, 0x66]);
    rig.driver.set_ram(ram);
    let start = rig.sim.now();
    rig.assert_flush();
    rig.sim.now() - start
}

/// Polls a future `polls` times and drops it. Returns its output if it was done by then.
pub fn poll_and_drop<F: Future>(future: F, polls: usize) -> Option<F::Output> {
    let mut future = std::pin::pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        std::task::Poll::Ready(output) => Some(output),
        std::task::Poll::Pending => None,
    })
}

/// A test for each `name: Chip on bus`, which runs the scenario on that pair.
macro_rules! for_each {
    ($scenario:ident { $($name:ident: $chip:ident on $bus:expr,)* }) => {
        mod $scenario {
            use super::*;
            $(
                #[test]
                fn $name() {
                    $scenario::<$chip, _>($bus);
                }
            )*
        }
    };
}

pub(super) use for_each;
