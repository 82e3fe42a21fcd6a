//! The page's examples, on simulated boards. Later ones use the functions of earlier ones.

use ledchip::panels::{led_and_key, max7219_eight_digit, tm1637_clock, tm1637_decimal};
use ledchip::sim::{self, PanelSim, block_on};
use ledchip_test_macros::example;

use crate::Outcome;

macro_rules! two_wire {
    ($sim:expr) => {
        ledchip::bus::TwoWire::new($sim.clk(), $sim.dio(), $sim.delay())
    };
}

#[test]
fn one_application_on_either_board() -> Outcome {
    for has_clock_module in [true, false] {
        let small = PanelSim::<tm1637_clock::Board>::new();
        let large = PanelSim::<max7219_eight_digit::Board>::new();
        let (clk, dio) = (small.clk(), small.dio());
        let (cs, sck, din) = (large.stb(), large.clk(), large.data_out());
        let (delay, read): (_, &dyn Fn() -> String) = if has_clock_module {
            (small.delay(), &|| small.text())
        } else {
            (large.delay(), &|| large.text())
        };
        let choose = |texts: [&'static str; 2]| texts[usize::from(has_clock_module)];

        example!("application", "draw");
        example!("application", "choose");
        assert_eq!(read(), choose(["   21.7°C", "22°C"]));

        let mut clock = Tm1637Clock::new(two_wire!(small));
        let bus = ThreeWire::write_only(large.stb(), large.clk(), large.data_out(), large.delay());
        let mut row = Max7219EightDigit::new(bus);
        example!("application", "either");
        assert_eq!(read(), choose(["    12.34", "12:34"]));

        {
            example!("application", "test");
        }
    }
    Ok(())
}

#[test]
fn a_named_type() {
    use ledchip::bus::TwoWire;
    use ledchip::panels::Tm1637Clock;
    use sim::Delay;
    type Output<'a> = sim::OutputPin;
    type OutputOpenDrain<'a> = sim::DioPin;

    example!("application", "name");
    let sim = PanelSim::<tm1637_clock::Board>::new();
    block_on(greet(Clock::new(two_wire!(sim))));
    assert!(sim.shows("HI"));
}

#[test]
fn drawing_under_a_lock() -> Outcome {
    use ledchip::panels::Tm1637Clock;
    let sim = PanelSim::<tm1637_clock::Board>::new();
    let mut clock = Tm1637Clock::new(two_wire!(sim));
    example!("application", "lock");
    assert_eq!(sim.text(), "12:34");
    Ok(())
}

#[test]
fn joined_boards() -> Outcome {
    for (is_plugged_in, shown) in [(true, ["1234", "5678"]), (false, ["Err ", "    "])] {
        let sims = [(); 2].map(|()| PanelSim::<tm1637_decimal::Board>::new());
        let panel = |sim: &PanelSim<_>| tm1637_decimal::Tm1637Decimal::new(two_wire!(sim));
        let [left, right] = sims.each_ref().map(panel);
        if !is_plugged_in {
            sims[1].unplug();
        }
        example!("application", "join");
        wide.left_mut().flush()?;
        assert_eq!(sims.map(|sim| sim.text()), shown);
    }
    Ok(())
}

#[test]
fn keys() -> Outcome {
    let sim = PanelSim::<led_and_key::Board>::new();
    let bus = ledchip::bus::ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let (mut panel, now_ms) = (led_and_key::LedAndKey::new(bus), 0);
    sim.press(Key::S1);
    example!("application", "keys");
    counter.tick(panel.read_keys()?, 20);
    sim.release(Key::S1);
    for now_ms in [40, 60] {
        counter.tick(panel.read_keys()?, now_ms);
    }
    assert_eq!(counter.count, 1);
    Ok(())
}
