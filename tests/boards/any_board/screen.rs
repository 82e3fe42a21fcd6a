//! `Screen`, on every built-in board with digits.

use std::time::Duration;

use ledchip::bus::Bus;
use ledchip::dynamic;
use ledchip::panel::{Board, Flush, HasDigits, NoBus, Panel, Screen};
use ledchip::sim::PanelSim;

use crate::rig::LIBRARY;

/// The top row and the brightness level, as the board has them after a flush.
type Look<'a, S> = &'a dyn Fn(&mut S) -> (String, Option<u8>);

fn application<S: Screen + ?Sized>(screen: &mut S, board: &str, look: Look<'_, S>) {
    let model = LIBRARY.panel(board).unwrap();
    let row = model.rows_of_digits().next().unwrap();
    assert_eq!(screen.digit_count(), row.len());

    assert!(screen.set_int(-42).is_ok());
    assert_eq!(look(screen).0, format!("{:>1$}", -42, row.len()));
    assert!(screen.set_text("AH").is_ok());
    assert_eq!(look(screen).0, format!("{:1$}", "AH", row.len()));

    let between = &row[row.len() - 3];
    let time = match (between.colon.is_empty(), between.dot) {
        (false, _) => "12:34",
        (true, Some(_)) => "12.34",
        (true, None) => "1234",
    };
    assert_eq!(screen.set_time(12, 34).is_ok(), time != "1234");
    assert_eq!(look(screen).0.trim(), time);

    screen.set_on(false);
    assert_eq!(look(screen).0.trim(), "");
    screen.set_on(true);
    assert_eq!(look(screen).0.trim(), time);

    // An LCD has no levels.
    let top = model.chip.brightness.levels.len().checked_sub(1);
    for percent in [0, 50, 100, 255] {
        screen.set_brightness_percent(percent);
        let share = f64::from(percent.min(100)) / 100.0;
        let level = top.map(|top| (top as f64 * share).round() as u8);
        assert_eq!(look(screen).1, level, "{percent} %");
    }
    assert_eq!(screen.brightness_percent(), 100);
    let steps = (0..1000).take_while(|_| screen.dimmer()).count();
    assert_eq!(steps, top.unwrap_or(0));

    screen.clear();
    assert_eq!(look(screen).0.trim(), "");
}

fn look<P: HasDigits>(
    sim: &PanelSim<P>,
    screen: &mut (impl Flush + ?Sized),
) -> (String, Option<u8>) {
    assert!(screen.flush().is_ok());
    // A frame on a UART ends only once the line has been idle.
    sim.advance(Duration::from_millis(10));
    assert_eq!(sim.violations(), []);
    let top_row = sim.text().lines().next().unwrap().into();
    (top_row, sim.brightness())
}

trait Display<E>: Screen + Flush<Error = E> {}

impl<T: Screen + Flush> Display<T::Error> for T {}

/// Runs the application on the generated panel, on that as a trait object, and on a loaded one.
fn run<P: HasDigits, B: Bus + dynamic::AnyBus>(sim: PanelSim<P>, mut panel: Panel<P, B>) {
    application(&mut panel, P::NAME, &|panel| look(&sim, panel));

    let as_object = |screen: &mut dyn Display<_>| {
        application(screen, P::NAME, &|screen| look(&sim, screen));
    };
    as_object(&mut panel);
    let board = dynamic::Board::built_in(P::NAME).unwrap();
    as_object(&mut dynamic::Panel::new(&board, panel.release()).unwrap());
}

macro_rules! if_it_has_digits {
    ($module:ident, $bus:ident, digits $($other:ident)*) => {
        #[test]
        fn $module() {
            let (sim, panel) = rig!($module, $bus);
            run(sim, panel);
        }
    };
    ($($other:tt)*) => {};
}

macro_rules! boards {
    ($(($module:ident, $bus:ident, [$($part:ident)*]))*) => {
        $(if_it_has_digits!($module, $bus, $($part)*);)*

        #[test]
        fn every_board_can_be_made_in_a_constant_with_no_bus() {
            $({
                use ledchip::panels::$module::Board as Named;
                let panel = const { Panel::<Named, _>::new(NoBus) };
                assert!(panel.is_on(), "{}", Named::NAME);
            })*
        }
    };
}

ledchip_test_macros::with_panels!(boards);
