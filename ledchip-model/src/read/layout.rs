//! Finds lines that stand in the wrong map, and names that stand twice in one.
//!
//! One line that is lost or indented wrongly leaves one map short and another with too much. Told as
//! such, that is several errors. So it is told once here, and what it touches is marked as
//! [spoilt](Kind::Spoilt), on which readers stay silent.

use crate::diagnostic::closest;
use crate::format::{Field, Shape};
use crate::yaml::{Entry, Kind, Node, Span, quoted};
use crate::{Diagnostic, Diagnostics};

pub(super) fn check(root: &mut Node, fields: &'static [Field]) -> Diagnostics {
    let mut errors = Diagnostics::default();
    check_map(root, Shape::Record(fields), &[], &mut errors);
    report_repeats(root, &mut errors);
    errors
}

/// The map that is being checked, or one around it.
#[derive(Clone)]
struct Level {
    shape: Shape,
    /// The fields of a record that the file gives.
    given: Vec<&'static str>,
}

/// A name to be spoilt, in the map that is `depth` deep.
struct Spoil {
    depth: usize,
    name: String,
    span: Span,
}

/// Where a stray entry belongs.
enum Home {
    /// Inside this neighbour, which the file may have lost.
    Neighbour(String),
    /// Beside the map that it stands in.
    Outside,
    /// Inside a field of the map around, which the file lacks.
    LostHeading(&'static str),
}

/// Returns what must be spoilt in the maps around this one.
fn check_map(
    map: &mut Node,
    shape: Shape,
    around: &[Level],
    errors: &mut Diagnostics,
) -> Vec<Spoil> {
    if !matches!(shape, Shape::Record(_) | Shape::Map(_)) {
        return Vec::new();
    }
    let depth = around.len();
    let names = fields_of(shape).iter().map(|field| field.name);
    let given = names.filter(|name| map.get(name).is_some()).collect();
    let levels = [around, &[Level { shape, given }]].concat();
    let Kind::Map(entries) = &mut map.kind else {
        return Vec::new();
    };
    let mut spoils: Vec<Spoil> = Vec::new();
    for mut entry in std::mem::take(entries) {
        let is_stray = !errors.is_full() && is_stray(&entry, shape);
        let home = is_stray.then(|| home_of(&entry, entries.last(), &levels));
        let Some(home) = home
            .flatten()
            .filter(|_| !is_misspelt(&entry, &levels[depth]))
        else {
            if let Some(inner) = shape_of(&entry.name, shape) {
                spoils.append(&mut check_map(&mut entry.value, inner, &levels, errors));
            }
            entries.push(entry);
            continue;
        };
        let (depth, name) = match &home {
            Home::Neighbour(name) => (depth, name.clone()),
            Home::Outside => (depth - 1, entry.name.clone()),
            Home::LostHeading(name) => (depth - 1, (*name).to_owned()),
        };
        // The lines below a lost heading are all strays, for one reason.
        if spoils.last().is_none_or(|last| last.name != name) {
            errors.push(misplaced(&entry, &home, shape));
            let span = entry.span;
            spoils.push(Spoil { depth, name, span });
        }
        if let Home::Outside = home {
            // What stands below it has come along.
            map.kind = Kind::Spoilt;
            spoils.retain(|spoil| spoil.depth < around.len());
            return spoils;
        }
    }
    for spoil in spoils.iter().filter(|spoil| spoil.depth == depth) {
        apply(spoil, entries);
    }
    spoils.retain(|spoil| spoil.depth < depth);
    if around
        .last()
        .is_some_and(|outer| matches!(outer.shape, Shape::Map(_)))
    {
        check_not_two_in_one(map, errors);
    }
    spoils
}

fn apply(spoil: &Spoil, entries: &mut Vec<Entry>) {
    match entries.iter_mut().find(|entry| entry.name == spoil.name) {
        Some(entry) => entry.value.kind = Kind::Spoilt,
        None => entries.push(Entry {
            name: spoil.name.clone(),
            span: spoil.span.clone(),
            value: Node {
                span: spoil.span.clone(),
                kind: Kind::Spoilt,
            },
            repeats: Vec::new(),
            replaces: false,
        }),
    }
}

fn fields_of(shape: Shape) -> &'static [Field] {
    match shape {
        Shape::Record(fields) => fields,
        _ => &[],
    }
}

/// The shape of what stands under `name`.
fn shape_of(name: &str, map: Shape) -> Option<Shape> {
    match map {
        Shape::Map(inner) => Some(*inner),
        _ => (fields_of(map).iter().find(|field| field.name == name)).map(|field| field.shape),
    }
}

/// Whether the entry is plainly one of such a map's.
fn fits(entry: &Entry, map: Shape) -> bool {
    match map {
        Shape::Map(inner @ Shape::Record(_)) => {
            entry.value.entries().iter().any(|it| fits(it, *inner))
        }
        Shape::Record(_) => shape_of(&entry.name, map).is_some(),
        _ => false,
    }
}

/// Whether the entry cannot be one of such a map's.
fn is_stray(entry: &Entry, map: Shape) -> bool {
    match (map, &entry.value.kind) {
        (Shape::Map(_), Kind::Empty) => true,
        (Shape::Map(_), Kind::Unset { .. }) => false,
        (Shape::Record(_) | Shape::Map(Shape::Record(_)), _) => !fits(entry, map),
        _ => false,
    }
}

/// Whether its name is a slip for a field that the record lacks, which the reader then suggests.
fn is_misspelt(entry: &Entry, record: &Level) -> bool {
    let names = fields_of(record.shape).iter().map(|field| field.name);
    let lacking = names.filter(|name| !record.given.contains(name));
    closest(&entry.name, lacking).is_some()
}

/// `levels` ends with the map that the entry stands in.
fn home_of(entry: &Entry, previous: Option<&Entry>, levels: &[Level]) -> Option<Home> {
    let (own, around) = levels.split_last()?;
    let is_empty = |entry: &Entry| matches!(entry.value.kind, Kind::Empty);
    let takes_it = |previous: &&Entry| match shape_of(&previous.name, own.shape) {
        Some(Shape::Map(_)) if is_empty(previous) => true,
        shape => shape.is_some_and(|shape| fits(entry, shape)),
    };
    if let Some(previous) = previous.filter(takes_it) {
        return Some(Home::Neighbour(previous.name.clone()));
    }
    let holds_it = |field: &&Field| fits(entry, field.shape);
    if let Some(field) = fields_of(own.shape).iter().find(holds_it) {
        return Some(Home::Neighbour(field.name.to_owned()));
    }
    let outer = around.last()?;
    let is_outside = match outer.shape {
        Shape::Map(_) if is_empty(entry) => !entry.name.contains(':'),
        _ => fits(entry, outer.shape) && !outer.given.contains(&&*entry.name),
    };
    if is_outside {
        return Some(Home::Outside);
    }
    let mut lost = fields_of(outer.shape)
        .iter()
        .filter(|it| !outer.given.contains(&it.name));
    lost.find(holds_it).map(|it| Home::LostHeading(it.name))
}

fn misplaced(entry: &Entry, home: &Home, map: Shape) -> Diagnostic {
    let name = quoted(&entry.name);
    let hint = match home {
        Home::Neighbour(owner) => {
            format!(
                "it belongs inside {}; is it indented too little?",
                quoted(owner)
            )
        }
        Home::Outside => {
            let message = format!("{name} is indented too much");
            return entry
                .span
                .error(message, "line it up with the names that it belongs beside");
        }
        Home::LostHeading(owner) => {
            format!("it belongs inside `{owner}`; is the line `{owner}:` missing above it?")
        }
    };
    match map {
        Shape::Record(_) => entry.span.error(format!("unknown field {name}"), hint),
        _ => entry.span.error(format!("{name} cannot stand here"), hint),
    }
}

/// A record that starts again and goes on has swallowed the next one, whose heading is lost.
fn check_not_two_in_one(record: &mut Node, errors: &mut Diagnostics) {
    let [first, rest @ ..] = record.entries() else {
        return;
    };
    let Some(again) = first.repeats.first() else {
        return;
    };
    let follows = |span: &Span| span.range.start > again.range.start;
    let goes_on = |entry: &Entry| follows(&entry.span) || entry.repeats.iter().any(follows);
    if rest.first().is_some_and(|second| !follows(&second.span)) && rest.iter().any(goes_on) {
        let hint = "is the line with a name missing above it? If not, keep one of the two";
        errors.push(given_twice(first, again, hint));
        record.kind = Kind::Spoilt;
    }
}

fn report_repeats(node: &Node, errors: &mut Diagnostics) {
    if let Kind::List(items) = &node.kind {
        items.iter().for_each(|item| report_repeats(item, errors));
    }
    for entry in node.entries() {
        for again in &entry.repeats {
            if !errors.is_full() {
                errors.push(given_twice(entry, again, "keep one of the two"));
            }
        }
        report_repeats(&entry.value, errors);
    }
}

fn given_twice(first: &Entry, again: &Span, hint: &str) -> Diagnostic {
    let mut error = again.error(format!("{} is given twice", quoted(&first.name)), hint);
    let note = ("it is first given here".into(), first.span.snippet());
    error.notes.push(note);
    error
}
