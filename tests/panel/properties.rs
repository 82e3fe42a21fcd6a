//! What holds for any call on any wiring, with arguments that are often extreme.

use fastrand::Rng;
use ledchip::panel::{Align, Glyph, HasDigits, Orientation, Panel, Scroll};
use ledchip::panels::{qyf16_key, tm1637_clock, tm1637_six_digit, tm1640_alphanumeric, x96_max};

use crate::rig::{three_wire, two_wire, unplugged};
use crate::wirings::meter;

fn place(random: &mut Rng) -> usize {
    match random.u8(..8) {
        0 => usize::MAX - random.usize(..3),
        _ => random.usize(..10),
    }
}

/// Makes the call that `seed` stands for, on these digits.
fn call<P: HasDigits, B>(panel: &mut Panel<P, B>, first: usize, last: usize, seed: u64) {
    let random = &mut Rng::with_seed(seed);
    let mut digits = panel.digits(first..=last).visible(random.u8(..8) != 0);
    if random.bool() {
        digits = digits.align([Align::Left, Align::Center, Align::Right][random.usize(..3)]);
    }
    if random.bool() {
        digits = digits.zero_padded();
    }
    let number = random.i64(..) >> [0, 50, 56, 60][random.usize(..4)];
    let small = random.u8(..) >> [0, 3, 6, 7][random.usize(..4)];
    let characters = [
        '1', '8', '.', ':', ' ', '-', '!', '°', '字', '\u{301}', '\n',
    ];
    let length = random.usize(..20);
    let text = String::from_iter((0..length).filter_map(|_| random.choice(characters)));
    match random.u8(..9) {
        0 => digits.set_hex(number),
        1 => digits.set_fixed(number, small),
        2 => digits.set_float(number as f32 / 7.0, small),
        3 => digits.set_float(f64::from_bits(random.u64(..)), small),
        4 => digits.set_time(small, random.u8(..70)),
        5 => digits.set_glyphs(&[Glyph::from_byte(random.u8(..)) | Glyph::COLON; 3]),
        6 => digits.set_text(&text),
        7 => write!(digits, "{text}"),
        _ => {
            let mut scroll = Scroll::new(text, small.into()).pause(random.u16(..));
            unplugged::<P>().scroll(&mut scroll, random.u32(..));
            digits.scroll(&mut scroll, random.u32(..))
        }
    };
}

fn on_all_digits<P: HasDigits, B>(panel: &mut Panel<P, B>, seed: u64) {
    call(panel, 0, usize::MAX, seed);
}

macro_rules! boards {
    ($($module:ident on $bus:ident,)*) => {$(
        #[test]
        fn $module() {
            let (sim, mut panel) = $bus!($module);
            let random = &mut Rng::with_seed(5);
            for _ in 0..200 {
                let orientation = [Orientation::Upright, Orientation::UpsideDown][random.usize(..2)];
                panel.set_orientation(orientation);
                call(&mut panel, place(random), place(random), random.u64(..));
                let seed = random.u64(..);
                on_all_digits(&mut panel, seed);

                let mut fresh = unplugged::<$module::Board>();
                fresh.set_orientation(orientation);
                on_all_digits(&mut fresh, seed);
                assert_eq!(panel.driver().ram(), fresh.driver().ram(), "stale segments, {seed}");

                panel.flush().unwrap();
                sim.clear_logs();
                on_all_digits(&mut panel, seed);
                panel.flush().unwrap();
                assert_eq!(sim.frames().to_string(), "", "sent again, {seed}");
            }
        }
    )*};
}

mod nothing_is_left_over_or_sent_again {
    use super::*;

    boards! {
        tm1637_clock on two_wire,
        tm1637_six_digit on two_wire,
        tm1640_alphanumeric on two_wire,
        qyf16_key on three_wire,
        x96_max on three_wire,
        meter on three_wire,
    }
}
