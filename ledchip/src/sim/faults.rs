//! Things that go wrong on a real board.

use core::time::Duration;

use super::circuit::Mishap;
use super::{Sim, nanoseconds};

impl<C> Sim<C> {
    /// Takes the chip off its lines, whose pull-ups stay. It goes dark and answers nothing.
    pub fn unplug(&self) {
        self.circuit.borrow_mut().power_off(self.index);
    }

    /// Powers the chip up afresh, with random RAM. Its power-on wait, if it has one, starts now.
    pub fn plug_in(&self) {
        self.unplug();
        let now = self.circuit.borrow().now;
        self.device_mut().power_on(now);
    }

    /// Makes the chip lose its state, and lets its power-on wait pass.
    pub fn brown_out(&self) {
        self.plug_in();
        let wait = self.device().model().power_on.wait_ms;
        self.advance(Duration::from_millis(wait.into()));
    }

    /// Changes the capacitance of every line, as plugging in another module does.
    pub fn set_capacitance_pf(&self, picofarads: u32) {
        self.circuit.borrow_mut().set_capacitance_pf(picofarads);
    }

    /// Shorts DIO to ground, and lets the line discharge.
    pub fn short_dio(&self) {
        let dio = self.device().wires.dio;
        self.circuit.borrow_mut().set_shorted(dio, true);
        self.advance(Duration::from_nanos(10));
    }

    /// Shorts DIO to ground just before a call. `0` is the next one.
    pub fn short_dio_at_call(&self, call: u64) {
        let dio = self.device().wires.dio;
        self.circuit.borrow_mut().plan(call, Mishap::Short(dio));
    }

    /// Removes the short from DIO.
    pub fn mend_dio(&self) {
        let dio = self.device().wires.dio;
        self.circuit.borrow_mut().set_shorted(dio, false);
    }

    /// How many calls the MCU has made, on all lines of the board. A call is a write or read of a
    /// pin, or one byte on a peripheral.
    pub fn calls(&self) -> u64 {
        self.circuit.borrow().calls
    }

    /// Makes one call fail with [`Error::Injected`](super::Error::Injected), and have no effect.
    /// `0` is the next one.
    pub fn fail_call(&self, call: u64) {
        self.circuit.borrow_mut().plan(call, Mishap::Fail);
    }

    /// Stops the MCU for `span` just before a call, as an interrupt does. `0` is the next one.
    pub fn interrupt_at_call(&self, call: u64, span: Duration) {
        let pause = Mishap::Pause(nanoseconds(span));
        self.circuit.borrow_mut().plan(call, pause);
    }

    /// Makes the chip answer key reads with these bytes, whatever is held, and with FF after
    /// them. `None` gives the keys back.
    pub fn override_key_reply(&self, reply: Option<&[u8]>) {
        self.device_mut().logic.keypad.forced_reply = reply.map(Into::into);
    }
}
