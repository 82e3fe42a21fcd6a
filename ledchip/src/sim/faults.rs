//! Things that change or go wrong on a real board.

use core::time::Duration;

use super::Sim;

impl<C> Sim<C> {
    /// Takes the chip off its lines, whose pull-ups stay. It goes dark and answers nothing.
    pub fn unplug(&self) {
        self.untyped.unplug();
    }

    /// Powers the chip up afresh, with random RAM. Its power-on wait, if it has one, starts now.
    pub fn plug_in(&self) {
        self.untyped.plug_in();
    }

    /// Makes the chip lose its state, and lets its power-on wait pass.
    pub fn brown_out(&self) {
        self.untyped.brown_out();
    }

    /// Changes the capacitance of every line, as plugging in another module does.
    pub fn set_capacitance_pf(&self, picofarads: u32) {
        self.untyped.set_capacitance_pf(picofarads);
    }

    /// Shorts DIO to ground, and lets the line discharge.
    pub fn short_dio(&self) {
        self.untyped.short_dio();
    }

    /// Shorts DIO to ground just before a call. `0` is the next one.
    pub fn short_dio_at_call(&self, call: u64) {
        self.untyped.short_dio_at_call(call);
    }

    /// Removes the short from DIO.
    pub fn mend_dio(&self) {
        self.untyped.mend_dio();
    }

    /// How many calls the MCU has made, on all lines of the board. A call is a write or read of a
    /// pin, or one byte on a peripheral.
    pub fn calls(&self) -> u64 {
        self.untyped.calls()
    }

    /// Makes one call fail with [`Error::Injected`](super::Error::Injected), and have no effect.
    /// `0` is the next one.
    pub fn fail_call(&self, call: u64) {
        self.untyped.fail_call(call);
    }

    /// Stops the MCU for `span` just before a call, as an interrupt does. `0` is the next one.
    pub fn interrupt_at_call(&self, call: u64, span: Duration) {
        self.untyped.interrupt_at_call(call, span);
    }

    /// Stops the MCU for `length` in every `period`, one of which begins at the time `phase`. Calls
    /// take that much longer, while the timer of a delay runs on. A length of zero ends this.
    ///
    /// # Panics
    /// If the interrupt fills its whole period.
    #[track_caller]
    pub fn set_interrupts(&self, length: Duration, period: Duration, phase: Duration) {
        self.untyped.set_interrupts(length, period, phase);
    }

    /// Makes the chip answer key reads with these bytes, whatever is held, and with FF after
    /// them. `None` gives the keys back.
    pub fn override_key_reply(&self, reply: Option<&[u8]>) {
        self.untyped.override_key_reply(reply);
    }
}
