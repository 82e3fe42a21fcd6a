//! `OpenDrain`, on the HALs whose pins only switch direction.

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin, OutputPin};
use ledchip::bus::{OpenDrain, ThreeWire};
use ledchip::chips::tm1638::Tm1638;
use ledchip::sim::DioPin;

use super::*;

/// A push-pull pin with a direction, and a level that it keeps while it is an input.
struct SwitchingPin {
    line: DioPin,
    is_output: bool,
    is_set_high: bool,
    /// atsamd-hal's `DynPin` does; rppal's `IoPin` does not.
    refuses_levels_as_input: bool,
    has_driven_high: bool,
}

impl SwitchingPin {
    /// rppal 0.22's `IoPin`, whose level is whatever the last program left.
    fn rppal(sim: &Tm1638Sim) -> Self {
        Self {
            line: sim.dio(),
            is_output: false,
            is_set_high: true,
            refuses_levels_as_input: false,
            has_driven_high: false,
        }
    }

    /// atsamd-hal 0.23's `DynPin` after a reset, switched between floating input and readable output.
    fn atsamd(sim: &Tm1638Sim) -> Self {
        Self {
            is_set_high: false,
            refuses_levels_as_input: true,
            ..Self::rppal(sim)
        }
    }

    fn switch(&mut self, is_output: bool) {
        self.is_output = is_output;
        self.has_driven_high |= is_output && self.is_set_high;
        let is_low = is_output && !self.is_set_high;
        self.line.set_state((!is_low).into()).unwrap();
    }

    fn set(&mut self, high: bool) -> Result<(), ErrorKind> {
        if self.refuses_levels_as_input && !self.is_output {
            return Err(ErrorKind::Other);
        }
        self.is_set_high = high;
        self.switch(self.is_output);
        Ok(())
    }

    fn into_open_drain(self) -> OpenDrain<Self> {
        OpenDrain::new(self, |pin| pin.switch(true), |pin| pin.switch(false))
    }
}

impl ErrorType for SwitchingPin {
    type Error = ErrorKind;
}

impl OutputPin for SwitchingPin {
    fn set_low(&mut self) -> Result<(), ErrorKind> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), ErrorKind> {
        self.set(true)
    }
}

impl InputPin for SwitchingPin {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.line.is_high().unwrap())
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.line.is_low().unwrap())
    }
}

#[test]
fn a_pin_that_switches_direction_writes_and_reads_and_never_drives_high() {
    for pin in [SwitchingPin::rppal, SwitchingPin::atsamd] {
        let sim = Tm1638Sim::new();
        let dio = pin(&sim).into_open_drain();
        let mut chip = Tm1638::new(ThreeWire::new(sim.stb(), sim.clk(), dio, sim.delay()));
        chip.set_ram(PICTURE);
        chip.flush().unwrap();
        sim.press(KEY);
        assert_eq!(chip.read_keys().unwrap(), [KEY].into_iter().collect());
        assert_shows(&sim, &PICTURE);
        let (_, _, dio, _) = chip.release().release();
        assert!(!dio.release().has_driven_high);
    }
}

#[test]
fn a_pin_that_takes_its_level_only_as_an_output_ends_up_low() {
    // A pull-up leaves a `DynPin`'s level high.
    let mut pin = SwitchingPin::atsamd(&Tm1638Sim::new());
    pin.is_set_high = true;
    let mut pin = pin.into_open_drain();
    pin.set_low().unwrap();
    let pin = pin.release();
    assert!(pin.is_output && !pin.is_set_high);
}

#[test]
fn a_pin_that_never_becomes_an_output_gives_its_error() {
    let mut pin = OpenDrain::new(SwitchingPin::atsamd(&Tm1638Sim::new()), |_| {}, |_| {});
    assert_eq!(pin.set_low(), Err(ErrorKind::Other));
}
