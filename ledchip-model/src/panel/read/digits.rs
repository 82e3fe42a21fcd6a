//! The `digits` section.

use super::crossing::{self, Form, Side};
use super::wiring::Wiring;
use super::{is_none, one_or_more, refuse_beside, some_items};
use crate::panel::format::{DIGIT_ROW, DIGITS, SEGMENT_LEDS, SEGMENT_NUMBERS};
use crate::panel::{Digit, Led, Shape};
use crate::read::{Checked, Record, Value, all};
use crate::reference::notation::{count, series};

const DOT: &str = "dp";

/// What the section gives to the fields of the same names in a panel.
pub(super) struct Digits {
    pub shape: Shape,
    pub rows: Vec<Vec<Digit>>,
    pub ties: Vec<(Led, Led)>,
}

pub(super) fn read<'a>(section: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Digits> {
    let fields = section.record(DIGITS)?;
    let mut reader = Reader {
        wiring,
        shape: None,
        first: 0,
        ties: Vec::new(),
    };
    let rows = match fields.get("rows")? {
        None => vec![reader.row(&fields)?],
        Some(rows) => {
            refuse_beside(rows, &fields, DIGIT_ROW, "give it in each row");
            let rows = some_items(rows)?.into_iter();
            all(rows.map(|row| reader.row(&row.record(DIGIT_ROW)?)))?
        }
    };
    Ok(Digits {
        shape: reader.shape.unwrap_or(Shape::Seven),
        rows,
        ties: reader.ties,
    })
}

struct Reader<'w, 'a, 'c> {
    wiring: &'w mut Wiring<'a, 'c>,
    /// The first digit decides it.
    shape: Option<Shape>,
    /// The number of the present row's first digit.
    first: usize,
    ties: Vec<(Led, Led)>,
}

impl<'a> Reader<'_, 'a, '_> {
    fn row(&mut self, fields: &Record<'a>) -> Checked<Vec<Digit>> {
        let form = crossing::form(
            fields,
            ["addresses", "segment_bits"],
            ["bits", "segment_addresses"],
        );
        let positions = form.and_then(|form| match form {
            Form::Crossed(_, list, _) | Form::Each(list) => some_items(list),
        });
        let digits = form.and_then(|form| match form {
            Form::Crossed(side, _, segments) => self.crossed(side, positions.clone(), segments),
            Form::Each(_) => self.each(positions.clone()?),
        });
        let (first, total) = (self.first, positions.map(|positions| positions.len()));
        self.first += total.unwrap_or(0);
        let dots = fields.or_default("dots", |dots| {
            marks(dots, total, |dot, at| {
                self.wiring.leds(dot, &job(first + at, DOT))
            })
        });
        let colons = fields.or_default("colons", |colons| {
            marks(colons, total, |colon, at| {
                let job = format!("the colon after digit {}", first + at);
                self.wiring.leds(colon, &job)
            })
        });

        let (mut digits, dots, colons) = (digits?, dots?, colons?);
        if dots.iter().any(|(at, _)| digits[*at].dot.is_some()) {
            let message = "`dots` gives a dot to a digit that has one as `dp`";
            let error = fields.value.at(&["dots"]).error(message);
            return error.hint("keep one of the two").fail();
        }
        for (at, leds) in dots {
            digits[at].dot = self.tie(leds);
        }
        for (at, leds) in colons {
            digits[at].colon = leds;
        }
        Ok(digits)
    }

    fn crossed(
        &mut self,
        side: Side,
        positions: Checked<Vec<Value<'a>>>,
        segments: Value<'a>,
    ) -> Checked<Vec<Digit>> {
        let shape = *self.shape.get_or_insert(shape_of(segments));
        let rows = positions.and_then(|positions| side.read(positions));
        let present = present(&segments.record(SEGMENT_NUMBERS)?, shape)?;
        let columns = side.other().read(present.iter().copied());
        let table = crossing::cross(self.wiring, side, &rows?, &columns?, |at, column| {
            job(self.first + at, present[column].name())
        })?;
        let digits = table.iter().map(|leds| self.digit(shape, &present, leds));
        Ok(digits.collect())
    }

    fn each(&mut self, maps: Vec<Value<'a>>) -> Checked<Vec<Digit>> {
        let shape = *self.shape.get_or_insert(shape_of(maps[0]));
        all(maps.iter().zip(self.first..).map(|(map, at)| {
            let present = present(&map.record(SEGMENT_LEDS)?, shape)?;
            let read = |led: &Value<'a>| self.wiring.led(*led, &job(at, led.name()));
            let leds = all(present.iter().map(read))?;
            Ok(self.digit(shape, &present, &leds))
        }))
    }

    /// The digit that has an LED for each of `present`.
    fn digit(&mut self, shape: Shape, present: &[Value<'_>], leds: &[Led]) -> Digit {
        let mut segment = |name: &&str| {
            let own = present.iter().zip(leds).filter(|it| it.0.name() == *name);
            self.tie(own.map(|(_, led)| *led).collect())
        };
        Digit {
            segments: shape.segment_names().iter().map(&mut segment).collect(),
            dot: segment(&DOT),
            colon: Vec::new(),
        }
    }

    /// Ties the other LEDs to the first, and gives that.
    fn tie(&mut self, leds: Vec<Led>) -> Option<Led> {
        let (first, others) = leds.split_first()?;
        self.ties.extend(others.iter().map(|led| (*first, *led)));
        Some(*first)
    }
}

fn job(digit: usize, segment: &str) -> String {
    match segment {
        DOT => format!("the dot after digit {digit}"),
        _ => format!("segment {segment} of digit {digit}"),
    }
}

/// One stray name, such as `h` for the dot, does not make fourteen segments of seven.
fn shape_of(map: Value<'_>) -> Shape {
    let outgrows = |smaller: Shape, larger: Shape| {
        let names = larger.segment_names().iter();
        let own = names.filter(|name| !smaller.segment_names().contains(name));
        own.filter(|name| map.written(name).is_some()).count() > 1
    };
    if outgrows(Shape::Fourteen, Shape::Sixteen) {
        Shape::Sixteen
    } else if outgrows(Shape::Seven, Shape::Fourteen) {
        Shape::Fourteen
    } else {
        Shape::Seven
    }
}

/// The place of each LED of the segments and the dot. Each has the name of its segment.
///
/// Every segment must be written, so that one that was forgotten is not taken as missing glass.
fn present<'a>(fields: &Record<'a>, shape: Shape) -> Checked<Vec<Value<'a>>> {
    let (map, names) = (fields.value, shape.segment_names());
    let all_names = SEGMENT_LEDS.iter().map(|field| field.name);
    let mut others = all_names.filter(|name| *name != DOT && !names.contains(name));
    if let Some(stray) = others.find_map(|name| map.written(name)) {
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
    let missing = Vec::from_iter(names.iter().filter(|name| map.written(name).is_none()));
    if let Some(first) = missing.first() {
        let listed = series(missing.iter().map(|name| format!("`{name}`")), "and");
        let hint = format!("if the glass lacks a segment, say so: `{first}: none`");
        let error = map.error(format!("nothing is said of {listed}"));
        return error.hint(hint).fail();
    }
    if given[..names.len()].iter().all(Option::is_none) {
        let error = map.error("a digit needs at least one segment");
        return error.hint("make a lone LED an icon").fail();
    }
    Ok(all(given.into_iter().flatten().map(one_or_more))?.concat())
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
