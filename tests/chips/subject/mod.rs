//! Any chip's generated API behind plain values, so that each test is written once.

mod buses;
mod call;
mod driver;
mod generated;

use std::path::Path;
use std::sync::LazyLock;

use ledchip::cmd::Sender;
use ledchip::sim::{Frame, Sim};
use ledchip_model::Library;
use ledchip_model::chip::{Chip as Model, KeyBit, KeyLayout};

use buses::Wired;
pub use call::Call;
pub use driver::{AnyDriver, AnySender, Io};
use generated::Generated;

/// The files in `chips/`.
pub fn library() -> Library {
    static SOURCES: LazyLock<Vec<ledchip_model::SourceFile>> = LazyLock::new(|| {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("chips");
        Library::from_dir(&folder).unwrap().sources().to_vec()
    });
    Library::new(SOURCES.clone())
}

/// One chip under test.
pub struct Subject {
    pub model: Model,
    /// Takes the index of a mode.
    pub driver: fn(&Sim<()>, usize) -> Box<dyn AnyDriver>,
    pub sender: fn(&Sim<()>) -> Box<dyn AnySender>,
    /// Empty if they are not known.
    pub duties: Vec<(u8, u8)>,
    pub nearest_duty: fn(u16, u16) -> u8,
}

impl Subject {
    pub fn of<C: Generated>() -> Self {
        Self {
            model: library().chip(C::NAME).unwrap(),
            driver: |sim, mode| C::driver(Wired::to(sim), mode),
            sender: |sim| Box::new(Sender::<C, C::Bus>::new(Wired::to(sim))),
            duties: C::duties(),
            nearest_duty: C::nearest_duty,
        }
    }

    pub fn power_up(&self) -> Sim<()> {
        Sim::from_model(&self.model).build()
    }

    /// A chip, and a driver that has started it up. The frames of that are forgotten.
    pub fn started(&self, mode: usize) -> (Sim<()>, Box<dyn AnyDriver>) {
        let sim = self.power_up();
        let mut driver = (self.driver)(&sim, mode);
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
pub fn sent(sim: &Sim<()>) -> String {
    let frames = format!("{:#}", sim.take_frames());
    assert_eq!(sim.violations(), [], "in {frames}");
    frames
}
