//! Every file in `panels/` gets a snapshot of its picture and RAM, with some of each part lit.

use ledchip::bus::Bus;
use ledchip::panel::{
    Board, Glyph, HasBar, HasButtons, HasColorLeds, HasColorMatrix, HasDigits, HasIcons, HasLeds,
    HasMatrix, Panel,
};
use ledchip::sim::PanelSim;

use crate::rig::{LIBRARY, flush, hex};

/// The digits count from 1. Every colon is lit, and the dot after the first digit.
fn digits<P: HasDigits, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    let digits = LIBRARY.panel(P::NAME).unwrap().digits;
    panel.digits(0..digits.len()).set_text("1.234567890AbCdEF");
    for (index, digit) in digits.iter().enumerate() {
        if !digit.colon.is_empty() {
            panel.set_glyph(index, panel.glyph(index) | Glyph::COLON);
        }
    }
}

/// Every other icon.
fn icons<P: HasIcons, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    P::ICONS
        .iter()
        .step_by(2)
        .for_each(|icon| panel.set_icon(*icon, true));
}

/// LEDs 0, 1 and 3.
fn leds<P: HasLeds, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    panel.set_leds(0b1011);
}

/// The colours take turns.
fn color_leds<P: HasColorLeds, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    for (led, color) in P::COLORS.iter().cycle().enumerate().take(128) {
        panel.set_led_color(led, Some(*color));
    }
}

/// An F, which looks different however it is turned.
fn matrix<P: HasMatrix, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    panel.set_pixels(|x, y| x == 0 || y == 0 || (y == 3 && x < 4));
}

/// The same F, with the colours taking turns from row to row.
fn color_matrix<P: HasColorMatrix, B>(sim: &PanelSim<P>, panel: &mut Panel<P, B>) {
    matrix(sim, panel);
    for (y, color) in (0..Panel::<P, B>::HEIGHT).zip(P::PIXEL_COLORS.iter().cycle()) {
        panel.set_pixel_color(0, y, Some(*color));
    }
}

fn bar<P: HasBar, B>(_: &PanelSim<P>, panel: &mut Panel<P, B>) {
    panel.set_level(panel.max_level() / 2);
}

/// The last key.
fn keys<P: HasButtons, B>(sim: &PanelSim<P>, _: &mut Panel<P, B>) {
    sim.press(P::KEYS[P::KEYS.len() - 1]);
}

fn report<P: Board, B: Bus>(sim: &PanelSim<P>, panel: &mut Panel<P, B>) -> String {
    flush(sim, panel);
    // A frame on a UART ends only once the line has been idle.
    sim.advance(std::time::Duration::from_millis(10));
    format!("{}\nRAM: {}", sim.picture(), hex(&sim.ram()))
}

macro_rules! snapshots {
    ($(($module:ident, $bus:ident, [$($part:ident)*]))*) => {$(
        #[test]
        fn $module() {
            let (sim, mut panel) = rig!($module, $bus);
            $($part(&sim, &mut panel);)*
            let name = stringify!($module).trim_start_matches("r#");
            insta::with_settings!({prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(name, report(&sim, &mut panel));
            });
        }
    )*};
}

ledchip_test_macros::with_panels!(snapshots);
