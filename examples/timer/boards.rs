//! The displays that the timer may be given, each on simulated chips.

use std::error::Error;

use ledchip::bus::{AddressedI2c, ThreeWire, TwoWire};
use ledchip::panel::{Flush, Joined, Screen};
use ledchip::panels::{Adafruit7Segment, LedAndKey, Max7219EightDigit, Tm1637Clock, Tm1637Decimal};
use ledchip::panels::{
    adafruit7_segment, led_and_key, max7219_eight_digit, tm1637_clock, tm1637_decimal,
};
use ledchip::sim::{PanelSim, Picture};

pub const NAMES: [&str; 4] = ["clock", "led-and-key", "max7219", "joined"];

/// A screen that can be flushed, whatever the errors of its buses.
pub trait Display {
    fn screen(&mut self) -> &mut dyn Screen;
    fn send(&mut self) -> Result<(), Box<dyn Error>>;
}

impl<T: Screen + Flush<Error: Error + 'static>> Display for T {
    fn screen(&mut self) -> &mut dyn Screen {
        self
    }

    fn send(&mut self) -> Result<(), Box<dyn Error>> {
        Ok(self.flush()?)
    }
}

/// Gives what a board shows, and its brightness level.
pub type Viewer = Box<dyn Fn() -> (Picture, Option<u8>)>;

/// The display of one of the [`NAMES`], and a viewer for each of its boards from the left.
pub fn connect(name: &str) -> Option<(Box<dyn Display>, Vec<Viewer>)> {
    Some(match name {
        "clock" => {
            let sim = PanelSim::<tm1637_clock::Board>::new();
            let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
            (Box::new(Tm1637Clock::new(bus)), vec![viewer(sim)])
        }
        "led-and-key" => {
            let sim = PanelSim::<led_and_key::Board>::new();
            let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
            (Box::new(LedAndKey::new(bus)), vec![viewer(sim)])
        }
        "max7219" => {
            let sim = PanelSim::<max7219_eight_digit::Board>::new();
            let bus = ThreeWire::write_only(sim.stb(), sim.clk(), sim.data_out(), sim.delay());
            (Box::new(Max7219EightDigit::new(bus)), vec![viewer(sim)])
        }
        "joined" => {
            let left = PanelSim::<tm1637_decimal::Board>::new();
            let right = PanelSim::<adafruit7_segment::Board>::new();
            let wide = Joined::new(
                Tm1637Decimal::new(TwoWire::new(left.clk(), left.dio(), left.delay())),
                Adafruit7Segment::new(AddressedI2c::new(right.i2c(100_000), 0x70, right.delay())),
            );
            (Box::new(wide), vec![viewer(left), viewer(right)])
        }
        _ => return None,
    })
}

fn viewer(sim: PanelSim<impl ledchip::panel::Board>) -> Viewer {
    Box::new(move || {
        assert_eq!(sim.violations(), []);
        sim.clear_logs();
        (sim.picture(), sim.brightness())
    })
}
