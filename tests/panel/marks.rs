//! Dots and colons that stay, or stand in for each other.

use ledchip::panel::Orientation;
use ledchip::panels::{tm1637_clock, tm1637_decimal};

use crate::rig::{reads, seen_on_two_wires};

ledchip::panel!("tests/panel/fixtures/two_rows.yaml");
ledchip::panel!("tests/panel/fixtures/uneven_rows.yaml");

#[test]
fn a_dot_stands_in_for_a_missing_colon_everywhere() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    let setters: [fn(&mut tm1637_decimal::Tm1637Decimal<_>) -> _; 4] = [
        |panel| panel.set_text("12:34"),
        |panel| write!(panel, "{}:{}", 12, 34),
        |panel| panel.set_time(12, 34),
        |panel| panel.scroll(&mut ledchip::panel::Scroll::new("12:345", 1), 0),
    ];
    for set in setters {
        panel.clear();
        let outcome = set(&mut panel);
        assert_eq!(outcome.into_result(), Ok(()));
        assert!(outcome.lacks_colon() && !outcome.lacks_dot());
        assert_eq!(reads!(sim, panel), "12.34");
    }
    panel.digits(..).colon_visible(false).set_text("1.2:34");
    assert_eq!(reads!(sim, panel), "1.234");
}

#[test]
fn a_digit_is_edited_and_blinks_while_its_dot_stays() {
    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    panel.set_fixed(215, 1);
    panel.flush().unwrap();
    sim.clear_logs();
    assert!(panel.digits(2..3).keep_marks().set_int(7).is_ok());
    assert_eq!(reads!(sim, panel), " 27.5");
    panel.digits(2..3).keep_marks().visible(false).set_int(7);
    assert_eq!(reads!(sim, panel), " 2 .5");
    panel.digits(2..3).keep_marks().set_text("1");
    assert_eq!(reads!(sim, panel), " 21.5");
    let has_its_dot = |lit_ram: &[u8]| lit_ram[2] & 0x80 != 0;
    assert!(sim.history().iter().all(|it| has_its_dot(&it.lit_ram)));

    panel.digits(2..3).set_int(1);
    assert_eq!(reads!(sim, panel), " 215");
}

#[test]
fn a_colon_stays_too() {
    let (sim, mut clock) = seen_on_two_wires!(tm1637_clock);
    clock.set_time(12, 34);
    clock.digits(1..3).keep_marks().set_text("05");
    assert_eq!(reads!(sim, clock), "10:54");
    clock.digits(..).keep_marks().clear();
    assert_eq!(reads!(sim, clock), "  :  ");
}

#[test]
fn on_request_a_colon_stands_in_for_a_missing_dot() {
    let (sim, mut clock) = seen_on_two_wires!(tm1637_clock);
    assert!(!clock.set_fixed(-3, 1).is_ok());
    assert_eq!(reads!(sim, clock), "----");
    for (value, decimals, shown) in [(-3, 1, "-0:3 "), (215, 1, "21:5 "), (5, 2, " 0:05")] {
        let outcome = clock.digits(..).colon_as_dot().set_fixed(value, decimals);
        assert!(outcome.is_ok() && outcome.lacks_dot());
        assert_eq!(reads!(sim, clock), shown);
    }
    assert!(!clock.digits(..).colon_as_dot().set_fixed(-127, 1).is_ok());
    assert_eq!(reads!(sim, clock), "----");
    clock.digits(..).colon_as_dot().set_float(-0.3, 1);
    assert_eq!(reads!(sim, clock), "-0:3 ");
    clock.digits(..).colon_as_dot().set_text("21.5");
    assert_eq!(reads!(sim, clock), "21:5 ");

    let (sim, mut panel) = seen_on_two_wires!(tm1637_decimal);
    assert!(!panel.digits(..).colon_as_dot().set_fixed(-3, 1).lacks_dot());
    assert_eq!(reads!(sim, panel), " -0.3");
}

#[test]
fn upside_down_the_last_dot_of_a_row_does_not_stray_into_the_next() {
    let (sim, mut panel) = seen_on_two_wires!(self::two_rows);
    panel.row(0).set_text("88.");
    panel.row(1).set_text("0.0.");
    assert!(panel.set_orientation(Orientation::UpsideDown).lacks_dot());
    assert_eq!(reads!(sim, panel), "0.0\n88");
    assert!(panel.row(0).set_text("8.8.").lacks_dot());
    assert_eq!(reads!(sim, panel), "0.0\n8.8");
}

#[test]
fn a_number_does_not_break_across_rows_that_change_their_lengths() {
    let (sim, mut panel) = seen_on_two_wires!(self::uneven_rows);
    assert!(panel.set_orientation(Orientation::UpsideDown).is_ok());
    assert!(panel.set_int(808).is_ok());
    assert_eq!(reads!(sim, panel), "  \n808");
    assert!(panel.set_orientation(Orientation::Upright).overflowed());
    assert_eq!(reads!(sim, panel), "--\n---");
}
