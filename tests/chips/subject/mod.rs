//! Any chip's generated API behind plain values, so that each test is written once.

pub mod buses;
mod call;
mod driver;
mod dynamic;
mod generated;

use std::time::Duration;

use ledchip::cmd::Sender;
use ledchip::sim::{Frame, Sim};
use ledchip_model::Library;
use ledchip_model::chip::{Chip as Model, KeyBit, KeyLayout};

use buses::Wired;
pub use call::{Call, frame_of};
pub use driver::{AnyDriver, AnySender, Io};
pub use dynamic::dynamic_driver;
use generated::Generated;

/// The files in `chips/`.
pub fn library() -> &'static Library {
    ledchip::dynamic::library()
}

/// One chip under test.
pub struct Subject {
    pub model: Model,
    driver: fn(&Model, &Sim<()>, usize) -> Box<dyn AnyDriver>,
    sender: fn(&Model, &Sim<()>) -> Box<dyn AnySender>,
    /// Empty if they are not known.
    pub duties: Vec<(u8, u8)>,
    pub nearest_duty: fn(u16, u16) -> u8,
}

impl Subject {
    pub fn of<C: Generated>() -> Self {
        Self {
            model: library().chip(C::NAME).unwrap(),
            driver: |chip, sim, mode| C::driver(Wired::to(chip, sim), mode),
            sender: |chip, sim| Box::new(Sender::<C, C::Bus>::new(Wired::to(chip, sim))),
            duties: C::duties(),
            nearest_duty: C::nearest_duty,
        }
    }

    /// `mode` is an index.
    pub fn driver(&self, sim: &Sim<()>, mode: usize) -> Box<dyn AnyDriver> {
        (self.driver)(&self.model, sim, mode)
    }

    /// Makes the calls through the chip's `cmd` module.
    pub fn send(&self, sim: &Sim<()>, calls: &[Call<'_>], io: Io) {
        let mut sender = (self.sender)(&self.model, sim);
        for call in calls {
            sender.call(call, io).unwrap();
        }
    }

    /// The keys that the driver finds while these are held, and its last frame.
    pub fn read_while_holding(
        &self,
        sim: &Sim<()>,
        driver: &mut dyn AnyDriver,
        held: &[&str],
        io: Io,
    ) -> (Vec<&'static str>, Frame) {
        held.iter().for_each(|key| sim.set_key(key, true));
        let keys = driver.read_keys(io).unwrap();
        let frames = sim.take_frames();
        held.iter().for_each(|key| sim.set_key(key, false));
        let scan = self.model.keys.as_ref().unwrap();
        if scan.latch_until_read {
            // The chip may have seen the keys again, and keeps them for the next read.
            sim.advance(Duration::from_nanos(scan.scan_time_ns.unwrap().into()));
            while !driver.read_keys(io).unwrap().is_empty() {}
            sim.take_frames();
        }
        (keys, frames.last().unwrap().clone())
    }

    pub fn power_up(&self) -> Sim<()> {
        Sim::from_model(&self.model).build()
    }

    /// A chip, and a driver that has started it up. The frames of that are forgotten.
    pub fn started(&self, mode: usize) -> (Sim<()>, Box<dyn AnyDriver>) {
        let sim = self.power_up();
        let mut driver = self.driver(&sim, mode);
        driver.flush(Io::Blocking).unwrap();
        sim.take_frames();
        (sim, driver)
    }

    /// The reply of a key read, with zeros where the simulator sends noise.
    pub fn defined_reply(&self, frame: &Frame) -> Vec<u8> {
        let mut reply = frame.reply.clone();
        if let Some(KeyLayout::Bits(rows)) = self.model.keys.as_ref().map(|keys| &keys.layout) {
            for (byte, row) in reply.iter_mut().zip(rows) {
                let undefined = (0..8).filter(|bit| row[*bit] == KeyBit::Undefined);
                undefined.for_each(|bit| *byte &= !(1 << bit));
            }
        }
        reply
    }
}

/// The frames since the last call, as a description writes them. No rule may have been broken.
#[track_caller]
pub fn sent<C>(sim: &Sim<C>) -> String {
    let frames = format!("{:#}", sim.take_frames());
    assert_eq!(sim.violations(), [], "in {frames}");
    frames
}
