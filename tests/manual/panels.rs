//! The page's examples, and its table of setters, on simulated boards.

use ledchip::bus::{ThreeWire, TwoWire};
use ledchip::panels::{led_and_key, tm1637_decimal, wemos_matrix};
use ledchip::sim::PanelSim;
use ledchip_test_macros::example;

use crate::Outcome;

#[test]
fn the_table_of_setters() -> Outcome {
    let page = include_str!("../../docs/panels.md");
    let sim = PanelSim::<tm1637_decimal::Board>::new();
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    let mut panel = tm1637_decimal::Tm1637Decimal::new(bus);
    macro_rules! rows {
        ($($setter:ident $arguments:tt)*) => {$(
            assert!(panel.$setter $arguments.is_ok());
            panel.flush()?;
            let call = concat!(stringify!($setter), stringify!($arguments));
            let row = page.lines().find(|line| line.contains(call)).expect(call);
            // This board shows a colon as a dot.
            let shown = format!("`{}`", sim.text().replace(' ', "·"));
            assert!(row.replace(':', ".").contains(&shown), "{call}: {shown}");
        )*};
    }
    rows! {
        set_text("1.2.")
        set_int(-7)
        set_hex(0xBEEF)
        set_fixed(-5, 2)
        set_float(37.1, 2)
        set_fixed_with_unit(215, 1, "°C")
        set_time(9, 5)
    }
    Ok(())
}

#[test]
fn parts_and_motion() -> Outcome {
    let sim = PanelSim::<led_and_key::Board>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut panel = led_and_key::LedAndKey::new(bus);
    example!("panels", "parts");
    panel.flush()?;
    assert!(sim.shows("SEt 27.5°"));

    let now_ms = 0;
    example!("panels", "motion");
    panel.flush()?;
    assert!(sim.shows("PrESS 42") && sim.brightness() == Some(0));
    Ok(())
}

#[test]
fn graphics() -> Outcome {
    let sim = PanelSim::<wemos_matrix::Board>::new();
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    let mut matrix = wemos_matrix::WemosMatrix::new(bus);
    example!("panels", "graphics");
    matrix.flush()?;
    assert!(sim.pixel(3, 0) && !sim.pixel(3, 3));
    Ok(())
}
