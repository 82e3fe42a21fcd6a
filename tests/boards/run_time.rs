//! For every built-in board, the run-time panel sends the frames that the generated one sends.

use std::time::Duration;

use fastrand::Rng;
use ledchip::bus::{Bus, ReadBus};
use ledchip::dynamic;
use ledchip::panel::{
    Board, HasBar, HasButtons, HasColorLeds, HasColorMatrix, HasDigits, HasIcons, HasLeds,
    HasMatrix, Orientation, Panel, Screen, Scroll,
};
use ledchip::sim::PanelSim;

/// One board twice, each on a simulator of its own.
struct Twins<P: Board, B> {
    sims: [PanelSim<P>; 2],
    generated: Panel<P, B>,
    loaded: dynamic::Panel<B>,
    random: Rng,
}

/// Makes one call on both panels. They must give the same result, and send the same frames.
macro_rules! on_both {
    ($twins:ident, $($call:tt)*) => {{
        assert_eq!($twins.generated.$($call)*, $twins.loaded.$($call)*);
        $twins.flush();
    }};
}

impl<P: Board, B: Bus> Twins<P, B> {
    /// Flushes both, and gives the frames that both sent.
    #[track_caller]
    fn flush(&mut self) -> String {
        assert!(self.generated.flush().is_ok() && self.loaded.flush().is_ok());
        let [generated, loaded] = self.sims.each_ref().map(|sim| {
            // A frame on a UART ends only once the line has been idle.
            sim.advance(Duration::from_millis(10));
            assert_eq!(sim.violations(), []);
            sim.take_frames().to_string()
        });
        assert_eq!(generated, loaded);
        generated
    }

    fn controls(&mut self, dim: fn(&mut Panel<P, B>)) {
        on_both!(self, set_on(false));
        on_both!(self, set_on(true));
        dim(&mut self.generated);
        self.loaded.dimmer();
        self.flush();
        assert!(self.generated.refresh().is_ok() && self.loaded.refresh().is_ok());
        assert_ne!(self.flush(), "");
        on_both!(self, set_orientation(Orientation::UpsideDown));
    }

    fn digits(&mut self)
    where
        P: HasDigits,
    {
        let number = self.random.i16(-99..1000);
        on_both!(self, set_text("Hi.°:8 0123456789"));
        on_both!(self, set_fixed(number, 1));
        on_both!(self, set_time(12, 34));
        on_both!(self, digits(2..).keep_marks().set_int(7));
        on_both!(self, row(1).set_fixed_with_unit(number, 1, "°C"));
        on_both!(self, scroll(&mut Scroll::new("OUt 21.5°C", 1), 0));
    }

    fn icons(&mut self)
    where
        P: HasIcons,
    {
        for icon in P::ICONS {
            let lit = self.random.u8(..4) > 0;
            self.generated.set_icon(*icon, lit);
            self.loaded.set_icon(&format!("{icon:?}"), lit).unwrap();
            self.flush();
        }
    }

    fn leds(&mut self)
    where
        P: HasLeds,
    {
        for index in [0, 3, 1000] {
            on_both!(self, set_led(index, true));
        }
    }

    fn color_leds(&mut self)
    where
        P: HasColorLeds,
    {
        for color in P::COLORS {
            let index = self.random.usize(..8);
            let loaded = self.loaded.set_led_color(index, &format!("{color:?}"));
            let generated = self.generated.set_led_color(index, Some(*color));
            assert_eq!(generated, loaded.unwrap());
            self.flush();
        }
    }

    fn matrix(&mut self)
    where
        P: HasMatrix,
    {
        let seed = self.random.u64(..);
        let noise = |x, y| Rng::with_seed(seed ^ (x * 1000 + y) as u64).bool();
        on_both!(self, set_pixels(noise));
        on_both!(self, set_pixel(7, 1, !noise(7, 1)));
        on_both!(self, scroll_text(&mut Scroll::new("Hello", 1), 0));
    }

    fn color_matrix(&mut self)
    where
        P: HasColorMatrix,
    {
        self.matrix();
        for (x, color) in P::PIXEL_COLORS.iter().enumerate() {
            self.generated.in_color(*color).set_pixel(x, 2, true);
            let mut loaded = self.loaded.in_color(&format!("{color:?}")).unwrap();
            loaded.set_pixel(x, 2, true);
            self.flush();
        }
    }

    fn bar(&mut self)
    where
        P: HasBar,
    {
        assert_eq!(self.generated.max_level(), self.loaded.max_level());
        for level in [2, usize::MAX, 1] {
            on_both!(self, set_level(level));
        }
    }

    fn keys(&mut self)
    where
        P: HasButtons,
        B: ReadBus,
    {
        let key = P::KEYS[self.random.usize(..P::KEYS.len())];
        self.sims.iter().for_each(|sim| sim.press(key));
        let generated = self.generated.read_keys().ok();
        assert_eq!(generated, Some([key].into()));
        assert_eq!(self.loaded.read_keys().ok(), Some(vec![P::key_name(key)]));
        self.sims.iter().for_each(|sim| sim.release(key));
        self.flush();
    }
}

/// Dims a panel. A board with digits may be an LCD, on which only `Screen` has that method.
macro_rules! dimmer {
    (digits $($other:ident)*) => {
        |panel| _ = Screen::dimmer(panel)
    };
    ($($part:ident)*) => {
        |panel| _ = panel.dimmer()
    };
}

macro_rules! same_frames {
    ($(($module:ident, $bus:ident, [$($part:ident)*]))*) => {$(
        #[test]
        fn $module() {
            let (sim, generated) = rig!($module, $bus);
            let other = PanelSim::new();
            let board = dynamic::Board::built_in(ledchip::panels::$module::Board::NAME).unwrap();
            let loaded = dynamic::Panel::new(&board, bus!($bus, other)).unwrap();
            let random = Rng::with_seed(93);
            let mut twins = Twins { sims: [sim, other], generated, loaded, random };
            assert_ne!(twins.flush(), "");
            $(twins.$part();)*
            twins.controls(dimmer!($($part)*));
            $(twins.$part();)*
            assert!(twins.sims[1].lit_ram().iter().any(|byte| *byte != 0));
            on_both!(twins, clear());
        }
    )*};
}

ledchip_test_macros::with_panels!(same_frames);

#[test]
fn a_wrong_name_is_an_error_that_lists_the_right_ones() {
    let (sim, _) = rig!(lkm1638, ThreeWire);
    let board = dynamic::Board::built_in("Lkm1638").unwrap();
    let mut panel = dynamic::Panel::new(&board, bus!(ThreeWire, sim)).unwrap();
    let error = panel.set_led_color(0, "Blue").unwrap_err().to_string();
    assert!(error.starts_with("Lkm1638 has no colour \"Blue\": it has "));
    assert!(error.contains("Red") && error.contains("Green"));
    let error = panel.set_icon("Usb", true).unwrap_err();
    assert_eq!(error.to_string(), "Lkm1638 has no icons");
    let error = panel.in_color("Red").unwrap_err();
    assert_eq!(error.to_string(), "Lkm1638 has no matrix with colours");
    assert!(panel.set_pixel(0, 0, true).overflowed() && panel.set_level(1).overflowed());
    assert!(panel.driver().ram().iter().all(|byte| *byte == 0));
}
