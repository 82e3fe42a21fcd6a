//! The `digits` section.

use super::crossing::{self, Form, Side};
use super::wiring::Wiring;
use super::{is_none, some_items};
use crate::panel::format::{DIGITS, SEGMENT_LEDS, SEGMENT_NUMBERS};
use crate::panel::{Digit, Led, Shape};
use crate::read::{Checked, Record, Value, all};
use crate::reference::notation::{count, series};

const DOT: &str = "dp";

pub(super) fn read<'a>(
    section: Value<'a>,
    wiring: &mut Wiring<'a, '_>,
) -> Checked<(Shape, Vec<Digit>)> {
    let fields = section.record(DIGITS)?;
    let form = crossing::form(
        &fields,
        ["addresses", "segment_bits"],
        ["bits", "segment_addresses"],
    );
    let positions = form
        .as_ref()
        .map_err(|reported| *reported)
        .and_then(|form| match form {
            Form::Crossed(_, list, _) | Form::Each(list) => some_items(*list),
        });
    let digits = form.and_then(|form| match form {
        Form::Crossed(side, _, segments) => crossed(side, positions.clone(), segments, wiring),
        Form::Each(_) => each(positions.clone()?, wiring),
    });
    let total = positions.map(|positions| positions.len());
    let dots = fields.or_default("dots", |dots| {
        marks(dots, total, |dot, at| wiring.led(dot, &job(at, DOT)))
    });
    let colons = fields.or_default("colons", |colons| {
        marks(colons, total, |colon, at| {
            wiring.leds(colon, &format!("the colon after digit {at}"))
        })
    });

    let ((shape, mut digits), dots, colons) = (digits?, dots?, colons?);
    if dots.iter().any(|(at, _)| digits[*at].dot.is_some()) {
        let error = section
            .at(&["dots"])
            .error("`dots` gives a dot to a digit that has one as `dp`");
        return error.hint("keep one of the two").fail();
    }
    dots.into_iter()
        .for_each(|(at, dot)| digits[at].dot = Some(dot));
    colons
        .into_iter()
        .for_each(|(at, colon)| digits[at].colon = colon);
    Ok((shape, digits))
}

fn crossed<'a>(
    side: Side,
    positions: Checked<Vec<Value<'a>>>,
    segments: Value<'a>,
    wiring: &mut Wiring<'a, '_>,
) -> Checked<(Shape, Vec<Digit>)> {
    let shape = shape_of(segments);
    let rows = positions.and_then(|positions| side.read(positions));
    let present = present(&segments.record(SEGMENT_NUMBERS)?, shape)?;
    let columns = side.other().read(present.iter().copied());
    let table = crossing::cross(wiring, side, &rows?, &columns?, |at, column| {
        job(at, present[column].name())
    })?;
    Ok((
        shape,
        table
            .iter()
            .map(|leds| digit(shape, &present, leds))
            .collect(),
    ))
}

fn each<'a>(maps: Vec<Value<'a>>, wiring: &mut Wiring<'a, '_>) -> Checked<(Shape, Vec<Digit>)> {
    let shape = shape_of(maps[0]);
    let digits = all(maps.iter().enumerate().map(|(at, map)| {
        let present = present(&map.record(SEGMENT_LEDS)?, shape)?;
        let leds = all(present
            .iter()
            .map(|segment| wiring.led(*segment, &job(at, segment.name()))))?;
        Ok(digit(shape, &present, &leds))
    }));
    Ok((shape, digits?))
}

fn job(digit: usize, segment: &str) -> String {
    match segment {
        DOT => format!("the dot after digit {digit}"),
        _ => format!("segment {segment} of digit {digit}"),
    }
}

/// The names that only digits of this shape have.
fn own_names(shape: Shape, other: Shape) -> impl Iterator<Item = &'static str> {
    let names = shape.segment_names().iter().copied();
    names.filter(move |name| !other.segment_names().contains(name))
}

/// One stray name, such as `h` for the dot, does not make fourteen segments of seven.
fn shape_of(map: Value<'_>) -> Shape {
    let written =
        own_names(Shape::Fourteen, Shape::Seven).filter(|name| map.written(name).is_some());
    if written.count() > 1 {
        Shape::Fourteen
    } else {
        Shape::Seven
    }
}

/// The segments, and the dot, that are not `none`.
///
/// Every segment must be written, so that one that was forgotten is not taken as missing glass.
fn present<'a>(fields: &Record<'a>, shape: Shape) -> Checked<Vec<Value<'a>>> {
    let (map, names) = (fields.value, shape.segment_names());
    let other = if shape == Shape::Seven {
        Shape::Fourteen
    } else {
        Shape::Seven
    };
    if let Some(stray) = own_names(other, shape).find_map(|name| map.written(name)) {
        let message = format!(
            "a digit of {} segments has no `{}`",
            names.len(),
            stray.name()
        );
        let hint = format!(
            "all digits of this panel have `{}`, and the dot is `dp`",
            names.join(" ")
        );
        return stray.key().error(message).hint(hint).fail();
    }
    let given = all(names.iter().chain([&DOT]).map(|name| fields.get(name)))?;
    let missing: Vec<_> = names
        .iter()
        .filter(|name| map.written(name).is_none())
        .collect();
    if let Some(first) = missing.first() {
        let listed = series(missing.iter().map(|name| format!("`{name}`")), "and");
        let hint = format!("if the glass lacks a segment, say so: `{first}: none`");
        return map
            .error(format!("nothing is said of {listed}"))
            .hint(hint)
            .fail();
    }
    if given[..names.len()].iter().all(Option::is_none) {
        return map
            .error("a digit needs at least one segment")
            .hint("make a lone LED an icon")
            .fail();
    }
    Ok(given.into_iter().flatten().collect())
}

/// The digit that has an LED for each of `present`.
fn digit(shape: Shape, present: &[Value<'_>], leds: &[Led]) -> Digit {
    let led = |name: &str| {
        present
            .iter()
            .position(|segment| segment.name() == name)
            .map(|at| leds[at])
    };
    Digit {
        segments: shape.segment_names().iter().map(|name| led(name)).collect(),
        dot: led(DOT),
        colon: Vec::new(),
    }
}

/// Reads a list with an item for each digit. It gives those that are not `none`, after their index.
fn marks<'a, T>(
    list: Value<'a>,
    digits: Checked<usize>,
    mut reader: impl FnMut(Value<'a>, usize) -> Checked<T>,
) -> Checked<Vec<(usize, T)>> {
    let hint = "give each digit its LED or `none`, as in `[none, 1.7, none, none]`";
    if !list.is_list() {
        return Err(list.expected("a list", hint));
    }
    let items = list.items()?;
    if let Some(digits) = digits.ok().filter(|digits| *digits != items.len()) {
        let message = format!(
            "`{}` has {}, for {}",
            list.name(),
            count(items.len(), "item"),
            count(digits, "digit")
        );
        return list.error(message).hint(hint).fail();
    }
    let present = items
        .into_iter()
        .enumerate()
        .filter(|(_, item)| !is_none(*item));
    all(present.map(|(at, item)| Ok((at, reader(item, at)?))))
}
