//! The time that the MCU's calls and delays take, and the faults that are planned for them.

use super::interrupts::Interrupts;
use super::ticks::Ticks;
use crate::circuit::Circuit;
use crate::error::Error;
use crate::line::LineId;
use crate::time::Ns;

/// What goes wrong at one of the MCU's calls.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault {
    Fail,
    Interrupt(Ns),
    Short(LineId),
}

/// How long the MCU takes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Speed {
    pub call_cost: Ns,
    pub delay_cost: Ns,
    pub blocking_ticks: Ticks,
    pub async_ticks: Ticks,
    pub interrupts: Option<Interrupts>,
}

#[derive(Debug)]
pub(crate) struct Mcu {
    pub circuit: Circuit,
    pub speed: Speed,
    /// The line whose pin is left as an input, so that writing to it does nothing.
    pub undriven_line: Option<LineId>,
    /// How many calls it has made.
    pub calls: u64,
    /// How many delays of no time it has asked for.
    pub zero_delays: u64,
    /// How long it has spent in async waits.
    pub slept: Ns,
    /// By the number of the call, latest first.
    faults: Vec<(u64, Fault)>,
    next_fault: u64,
}

impl Mcu {
    pub fn new(circuit: Circuit, speed: Speed) -> Self {
        Self {
            circuit,
            speed,
            undriven_line: None,
            calls: 0,
            zero_delays: 0,
            slept: 0,
            faults: Vec::new(),
            next_fault: u64::MAX,
        }
    }

    /// Accounts for one call. If it fails, it must have no effect.
    pub fn call(&mut self) -> Result<(), Error> {
        let number = self.calls;
        self.calls += 1;
        self.work(self.speed.call_cost);
        if number == self.next_fault {
            return self.inject_faults(number);
        }
        Ok(())
    }

    /// Plans a fault for the call that comes after `skipped` more.
    pub fn plan(&mut self, skipped: u64, fault: Fault) {
        let number = self.calls.saturating_add(skipped);
        let place = self.faults.partition_point(|(at, _)| *at > number);
        self.faults.insert(place, (number, fault));
        self.next_fault = self.next_fault.min(number);
    }

    /// A blocking delay. Its timer runs on during an interrupt, which is the worse case for a bus.
    pub fn delay(&mut self, span: Ns) {
        self.zero_delays += u64::from(span == 0);
        self.work(self.speed.delay_cost);
        let end = self.speed.blocking_ticks.end(self.circuit.now, span);
        self.circuit.wait_until(end);
        self.work(0);
    }

    /// Begins an async delay, and returns when it is over.
    pub fn plan_sleep(&mut self, span: Ns) -> Ns {
        self.zero_delays += u64::from(span == 0);
        self.speed.async_ticks.end(self.circuit.now, span)
    }

    pub fn sleep_until(&mut self, deadline: Ns) {
        self.slept += deadline.saturating_sub(self.circuit.now);
        self.circuit.wait_until(deadline);
    }

    /// Spends `span` in the program, and waits out the interrupts that fall into it.
    fn work(&mut self, span: Ns) {
        if let Some(interrupts) = self.speed.interrupts {
            let end = interrupts.after_work(self.circuit.now, span);
            self.circuit.wait_until(end);
        } else if span != 0 {
            self.circuit.wait(span);
        }
    }

    fn inject_faults(&mut self, number: u64) -> Result<(), Error> {
        let mut result = Ok(());
        while let Some(&(_, fault)) = self.faults.last().filter(|(at, _)| *at == number) {
            self.faults.pop();
            match fault {
                Fault::Fail => result = Err(Error::Injected),
                Fault::Interrupt(span) => self.circuit.wait(span),
                Fault::Short(line) => self.circuit.set_shorted(line, true),
            }
        }
        self.next_fault = self.faults.last().map_or(u64::MAX, |(at, _)| *at);
        result
    }
}
