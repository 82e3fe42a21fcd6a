//! The picture follows the simulated chip, not the driver.

use ledchip::chips::fd628::{Fd628, Mode4x13};
use ledchip::panel::Glyph;
use ledchip::panels::tanix_tx3_mini::Icon;
use ledchip::sim::{PanelSim, Picture};

use crate::rig::flush;

ledchip::panel!("tests/boards/odd_title.yaml");

/// The lines inside the frame, without the blanks at their ends.
fn inside(picture: &Picture) -> Vec<String> {
    let text = picture.to_string();
    let lines = text.lines().filter_map(|line| line.strip_prefix("│ "));
    lines
        .map(|line| line.trim_end_matches([' ', '│']).into())
        .collect()
}

#[test]
fn nothing_shows_before_a_flush_or_while_off() {
    let (sim, mut panel) = rig!(tm1637_decimal, TwoWire);
    panel.set_text("7.");
    assert_eq!(inside(&sim.picture()), ["", "", ""]);
    flush(&sim, &mut panel);
    let lit = sim.picture();
    panel.set_on(false);
    flush(&sim, &mut panel);
    assert_eq!(inside(&sim.picture()), ["", "", ""]);
    assert_eq!(inside(&lit), [" _", "  |", "  |."]);
    assert_ne!(sim.picture(), lit);
    panel.set_on(true);
    flush(&sim, &mut panel);
    assert_eq!(sim.picture(), lit);
}

#[test]
fn an_led_with_no_pin_in_the_present_mode_is_dark() {
    let (sim, mut panel) = rig!(tanix_tx3_mini, ThreeWire);
    panel.set_text("12:34");
    panel.set_icon(Icon::Usb, true);
    flush(&sim, &mut panel);
    assert_eq!(inside(&sim.picture())[1], "  |  _|: _| |_|");
    assert_eq!(inside(&sim.picture())[3], "..... Usb .... ..... ... ....");

    // The colon and the icons are on the fifth grid.
    let ram = *panel.driver().ram();
    let mut chip = Fd628::new(panel.release(), Mode4x13);
    chip.set_ram(ram);
    chip.flush().unwrap();
    assert_eq!(inside(&sim.picture())[1], "  |  _|  _| |_|");
    assert_eq!(inside(&sim.picture())[3], "..... ... .... ..... ... ....");
}

#[test]
fn each_of_fourteen_segments_is_drawn_in_its_place() {
    let (sim, mut panel) = rig!(tm1640_alphanumeric, TwoWire);
    let parts = [
        Glyph::G1,
        Glyph::G2,
        Glyph::H,
        Glyph::J,
        Glyph::K,
        Glyph::L,
        Glyph::M,
        Glyph::N,
    ];
    for (digit, part) in parts.into_iter().enumerate() {
        panel.set_glyph(digit, part);
    }
    flush(&sim, &mut panel);
    let expected = [
        "",
        r"             \      |      /",
        r" -       -",
        r"                                 \    |    /",
        "",
    ];
    assert_eq!(inside(&sim.picture()), expected);
}

#[test]
fn the_svg_lights_as_many_shapes_as_the_chip_does() {
    let (sim, mut panel) = rig!(tm1637_clock, TwoWire);
    let lit_shapes = || sim.picture().svg().matches(r##"fill="#ff4d3d""##).count();
    assert_eq!(lit_shapes(), 0);
    panel.set_text("12:34");
    flush(&sim, &mut panel);
    assert_eq!(lit_shapes(), 2 + 5 + 2 + 5 + 4);
}

#[test]
fn a_title_stays_text_in_the_svg() {
    let svg = PanelSim::<odd_title::Board>::new().picture().svg();
    assert!(
        svg.contains("<title>&lt;/title&gt;&lt;b&gt; R&amp;D</title>"),
        "{svg}"
    );
}
