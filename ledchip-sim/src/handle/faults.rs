//! Things that change or go wrong on a real board.

use std::time::Duration;

use super::Sim;
use super::builder::checked_pull_up;
use crate::circuit::CLK;
use crate::line::{Electrics, Output};
use crate::mcu::{Fault, Interrupts, Ticks};
use crate::time::nanoseconds;

/// The chip.
impl Sim {
    /// Takes the chip off its lines.
    pub fn unplug(&self) {
        self.port.circuit().power_off(self.index);
    }

    /// Powers the chip up afresh.
    pub fn plug_in(&self) {
        self.unplug();
        let now = nanoseconds(self.now());
        self.device().power_on(now);
    }

    /// Makes the chip lose its state, and lets its power-on wait pass.
    pub fn brown_out(&self) {
        self.plug_in();
        self.advance(Duration::from_millis(self.chip().power_on.wait_ms.into()));
    }

    /// Makes the chip answer key reads with these bytes. `None` gives the keys back.
    pub fn override_key_reply(&self, reply: Option<&[u8]>) {
        self.device().keypad.forced_reply = reply.map(Into::into);
    }
}

/// The lines.
impl Sim {
    /// Changes the capacitance of every line.
    pub fn set_capacitance_pf(&self, picofarads: u32) {
        self.change_every_line(|line| line.capacitance_pf = picofarads.into());
    }

    /// Changes the capacitance of CLK alone.
    pub fn set_clk_capacitance_pf(&self, picofarads: u32) {
        let mut circuit = self.port.circuit();
        circuit.change_electrics(CLK, |line| line.capacitance_pf = picofarads.into());
    }

    /// Changes the pull-up of every line.
    #[track_caller]
    pub fn set_pull_up_ohms(&self, ohms: u32) {
        let ohms = checked_pull_up(ohms);
        self.change_every_line(|line| line.pull_up_ohms = ohms);
    }

    /// Shorts DIO to ground, and lets the line discharge.
    pub fn short_dio(&self) {
        let dio = self.wires().dio;
        self.port.circuit().set_shorted(dio, true);
        self.advance(Duration::from_nanos(10));
    }

    /// Shorts DIO to ground just before a call. `0` is the next one.
    pub fn short_dio_at_call(&self, call: u64) {
        let dio = self.wires().dio;
        self.port.mcu().plan(call, Fault::Short(dio));
    }

    /// Removes the short from DIO.
    pub fn mend_dio(&self) {
        let dio = self.wires().dio;
        self.port.circuit().set_shorted(dio, false);
    }

    fn change_every_line(&self, edit: impl Fn(&mut Electrics)) {
        let mut circuit = self.port.circuit();
        for line in 0..circuit.lines.len() {
            circuit.change_electrics(line, &edit);
        }
    }
}

/// The MCU.
impl Sim {
    /// How many calls the MCU has made.
    pub fn calls(&self) -> u64 {
        self.port.mcu().calls
    }

    /// How many delays of no time the MCU has asked for, blocking or async. Some HALs hang on one.
    pub fn zero_delays(&self) -> u64 {
        self.port.mcu().zero_delays
    }

    /// Makes one call fail, and have no effect. `0` is the next one.
    pub fn fail_call(&self, call: u64) {
        self.port.mcu().plan(call, Fault::Fail);
    }

    /// Stops the MCU for `span` just before a call. `0` is the next one.
    pub fn interrupt_at_call(&self, call: u64, span: Duration) {
        let interrupt = Fault::Interrupt(nanoseconds(span));
        self.port.mcu().plan(call, interrupt);
    }

    /// Stops the MCU for `length` in every `period`, one of which begins at the time `phase`.
    /// A length of zero ends that.
    #[track_caller]
    pub fn set_interrupts(&self, length: Duration, period: Duration, phase: Duration) {
        let interrupts = Interrupts {
            length: nanoseconds(length),
            period: nanoseconds(period),
            phase: nanoseconds(phase),
        };
        assert!(
            length.is_zero() || interrupts.length < interrupts.period,
            "an interrupt of {length:?} in every {period:?} leaves the program no time"
        );
        self.port.mcu().speed.interrupts = (!length.is_zero()).then_some(interrupts);
    }

    /// Changes how long each pin call takes.
    pub fn set_call_cost(&self, cost: Duration) {
        self.port.mcu().speed.call_cost = nanoseconds(cost);
    }

    /// Changes how blocking delays count time.
    pub fn set_blocking_ticks(&self, ticks: Ticks) {
        self.port.mcu().speed.blocking_ticks = ticks;
    }

    /// Changes how async delays count time.
    pub fn set_async_ticks(&self, ticks: Ticks) {
        self.port.mcu().speed.async_ticks = ticks;
    }

    /// With `false`, the pins on DIO still read it but never drive it, as one left as an input does.
    pub fn set_dio_drives(&self, drives: bool) {
        let dio = self.wires().dio;
        let mut mcu = self.port.mcu();
        mcu.undriven_line = (!drives).then_some(dio);
        if !drives {
            mcu.circuit.drive(dio, Output::Released);
        }
    }
}
