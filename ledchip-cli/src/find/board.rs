//! From what each LED is to a [`Panel`].

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};
use ledchip_model::panel::{Digit, Icon, Key, Led, LedRow, Matrix, MixedColor, Panel};

use super::role::{COLON, DOT, Kind, PARTS, Role, shape_of};

/// The most colours that a board can have.
const COLORS: usize = 8;

/// Stands in a sketch for an LED that has not been found. No RAM has its address.
const NOT_FOUND: Led = Led {
    address: u16::MAX,
    bit: 0,
};

/// What is known about a board.
#[derive(Clone, Default)]
pub struct Findings {
    /// `None` is an LED that lights nothing.
    leds: BTreeMap<Led, Option<Role>>,
    mixes: Vec<MixedColor>,
    pub(super) keys: Vec<Key>,
}

impl Findings {
    pub(super) fn knows(&self, led: Led) -> bool {
        self.leds.contains_key(&led)
    }

    pub(super) fn role(&self, led: Led) -> Option<&Role> {
        self.leds.get(&led)?.as_ref()
    }

    pub(super) fn roles(&self) -> impl Iterator<Item = (Led, &Role)> {
        let leds = self.leds.iter();
        leds.filter_map(|(led, role)| Some((*led, role.as_ref()?)))
    }

    pub(super) fn set(&mut self, led: Led, role: Option<Role>) {
        self.leds.insert(led, role);
    }

    pub(super) fn forget(&mut self, led: Led) {
        self.leds.remove(&led);
    }

    /// Whether another LED has this role.
    pub fn has(&self, role: &Role) -> bool {
        self.roles().any(|(_, known)| known == role)
    }

    /// Whether no LED lights anything, and there is no key.
    pub fn is_empty(&self) -> bool {
        self.roles().next().is_none() && self.keys.is_empty()
    }

    /// Refuses what a panel's file could not say.
    pub(super) fn check_fits(&self, role: &Role) -> Result<()> {
        for (_, known) in self.roles().filter(|(_, known)| known.kind == role.kind) {
            let (known, name) = (&known.name, &role.name);
            ensure!(
                known == name || !known.eq_ignore_ascii_case(name),
                "{name} is too like {known}: write that, or take another name"
            );
        }
        if !matches!(role.kind, Kind::Led | Kind::Pixel) {
            return Ok(());
        }
        ensure!(
            !self.has(role),
            "another LED is `{role}` already: add a colour to both, or `undo` back to the other"
        );
        let mut colors = self.colors(role.kind);
        ensure!(
            colors
                .iter()
                .all(|it| it.is_empty() == role.name.is_empty()),
            "give a colour to all of them, or to none; one that is on its own can be an `icon`"
        );
        colors.retain(|color| *color != role.name);
        ensure!(colors.len() < COLORS, "there can be {COLORS} colours");
        Ok(())
    }

    pub(super) fn add_mix(&mut self, name: &str, parts: &[String]) -> Result<()> {
        let colors = [Kind::Led, Kind::Pixel]
            .map(|kind| self.colors(kind))
            .concat();
        let is_taken = colors.iter().any(|color| color.eq_ignore_ascii_case(name));
        ensure!(!is_taken, "{name} has LEDs of its own");
        let (name, parts) = (name.to_owned(), parts.to_vec());
        self.mixes.push(MixedColor { name, parts });
        Ok(())
    }

    /// In the order of their first LEDs.
    fn colors(&self, kind: Kind) -> Vec<&str> {
        let mut colors = Vec::new();
        for (_, role) in self.roles().filter(|(_, role)| role.kind == kind) {
            if !colors.contains(&&*role.name) {
                colors.push(&*role.name);
            }
        }
        colors
    }

    /// The board as far as it is known, with a guess on top, for drawing only.
    pub fn sketch(&self, blank: &Panel, guess: &[(Led, Role)]) -> Panel {
        let mut findings = self.clone();
        for (led, role) in guess {
            findings.set(*led, Some(role.clone()));
        }
        findings.keys.clear();
        findings.with_gaps(blank)
    }

    /// The finished board. `blank` gives the name, the chip and the mode.
    ///
    /// A file cannot say that a place is empty, so the places after it move up, and a note tells.
    pub fn panel(&self, blank: &Panel) -> Panel {
        let mut panel = self.with_gaps(blank);
        let mut strays = Vec::new();
        let digits = close_digits(&mut panel, &mut strays);
        let leds = close_leds(&mut panel, &mut strays);
        match_colors(&mut panel, &mut strays);
        let steps = panel.bar.len();
        panel.bar.retain(|step| !step.is_empty());
        if digits || leds || panel.bar.len() < steps {
            let note =
                "Some digits, LEDs or steps were not found, so those after them have moved up.";
            panel.about.notes.push(note.into());
        }
        for led in strays {
            let name = format!("Address{}Bit{}", led.address, led.bit);
            add_to_icon(&mut panel.icons, &name, led);
        }
        let known = panel.leds.iter().map(|row| &row.color);
        let known: Vec<_> = known
            .chain(panel.matrix.iter().map(|it| &it.color))
            .collect();
        let has_leds = |part: &String| known.contains(&&Some(part.clone()));
        let mixes = self
            .mixes
            .iter()
            .filter(|mix| mix.parts.iter().all(has_leds));
        panel.mixed_colors = mixes.cloned().collect();
        panel
    }

    fn with_gaps(&self, blank: &Panel) -> Panel {
        let mut panel = blank.clone();
        panel.shape = shape_of(self.roles().map(|(_, role)| role));
        panel.keys = self.keys.clone();
        self.add_digits(&mut panel);

        let [count, ..] = self.extent(Kind::Led);
        for color in self.colors(Kind::Led) {
            let mut leds = vec![NOT_FOUND; count];
            for (led, [number, ..]) in self.places(Kind::Led, color) {
                leds[number] = led;
            }
            let color = named(color);
            panel.leds.push(LedRow { color, leds });
        }
        let [width, height, _] = self.extent(Kind::Pixel);
        for color in self.colors(Kind::Pixel) {
            let mut rows = vec![vec![None; width]; height];
            for (led, [x, y, _]) in self.places(Kind::Pixel, color) {
                rows[y][x] = Some(led);
            }
            let color = named(color);
            panel.matrix.push(Matrix { color, rows });
        }
        panel.bar = vec![Vec::new(); self.extent(Kind::Bar)[0]];
        for (led, [step, ..]) in self.places(Kind::Bar, "") {
            panel.bar[step].push(led);
        }
        for (led, role) in self.roles().filter(|(_, role)| role.kind == Kind::Icon) {
            add_to_icon(&mut panel.icons, &role.name, led);
        }
        panel
    }

    fn add_digits(&self, panel: &mut Panel) {
        let names = panel.shape.segment_names();
        let empty = Digit {
            segments: vec![None; names.len()],
            dot: None,
            colon: Vec::new(),
        };
        let mut rows = BTreeMap::<usize, Vec<Digit>>::new();
        for (led, [digit, part, row]) in self.places(Kind::Digit, "") {
            let row = rows.entry(row).or_default();
            row.resize(row.len().max(digit + 1), empty.clone());
            let digit = &mut row[digit];
            let slot = match part as i32 {
                COLON => {
                    digit.colon.push(led);
                    continue;
                }
                DOT => &mut digit.dot,
                // Where the others are split, a whole bar counts as its left half.
                _ => {
                    let is_meant = |name: &&str| name.trim_end_matches('1') == PARTS[part];
                    let exact = names.iter().position(|name| *name == PARTS[part]);
                    &mut digit.segments[exact.or(names.iter().position(is_meant)).unwrap_or(0)]
                }
            };
            match slot {
                Some(first) => panel.ties.push((*first, led)),
                None => *slot = Some(led),
            }
        }
        panel.digit_rows = rows.values().map(Vec::len).collect();
        panel.digits = rows.into_values().flatten().collect();
    }

    fn places(&self, kind: Kind, name: &str) -> impl Iterator<Item = (Led, [usize; 3])> {
        let roles = self.roles();
        let wanted = roles.filter(move |(_, role)| role.kind == kind && role.name == name);
        wanted.map(|(led, role)| (led, role.place.map(|number| number as usize)))
    }

    /// How many places there are, along each of a place's numbers.
    fn extent(&self, kind: Kind) -> [usize; 3] {
        [0, 1, 2].map(|axis| {
            let roles = self.roles().filter(|(_, role)| role.kind == kind);
            let ends = roles.map(|(_, role)| role.place[axis] as usize + 1);
            ends.max().unwrap_or(0)
        })
    }
}

fn named(color: &str) -> Option<String> {
    (!color.is_empty()).then(|| color.to_owned())
}

fn add_to_icon(icons: &mut Vec<Icon>, name: &str, led: Led) {
    match icons.iter_mut().find(|icon| icon.name == name) {
        Some(icon) => icon.leds.push(led),
        None => icons.push(Icon {
            name: name.to_owned(),
            leds: vec![led],
        }),
    }
}

/// Takes out the digits with no segment, and tells whether there were any. Their marks are `strays`.
fn close_digits(panel: &mut Panel, strays: &mut Vec<Led>) -> bool {
    let has_segment = |digit: &Digit| digit.segments.iter().any(Option::is_some);
    let count = |row: &[Digit]| row.iter().filter(|digit| has_segment(digit)).count();
    panel.digit_rows = panel.rows_of_digits().map(count).collect();
    panel.digit_rows.retain(|count| *count > 0);
    let (kept, empty): (Vec<_>, Vec<_>) = panel.digits.drain(..).partition(has_segment);
    let marks = empty.iter().flat_map(Digit::leds);
    strays.extend(marks.flat_map(|led| panel.with_ties(led)));
    panel.ties.retain(|(first, _)| !strays.contains(first));
    panel.digits = kept;
    !empty.is_empty()
}

/// The same for the numbered LEDs that lack a colour.
fn close_leds(panel: &mut Panel, strays: &mut Vec<Led>) -> bool {
    let numbered = panel
        .leds
        .iter()
        .flat_map(|row| row.leds.iter().enumerate());
    let gaps = numbered.filter(|(_, led)| **led == NOT_FOUND);
    let gaps: BTreeSet<_> = gaps.map(|(number, _)| number).collect();
    for row in &mut panel.leds {
        let removed = gaps.iter().rev().map(|number| row.leds.remove(*number));
        strays.extend(removed.filter(|led| *led != NOT_FOUND));
    }
    panel.leds.retain(|row| !row.leds.is_empty());
    !gaps.is_empty()
}

/// LEDs and pixels that both have colours must list the same ones. Otherwise the LEDs are `strays`.
fn match_colors(panel: &mut Panel, strays: &mut Vec<Led>) {
    let of_pixels = Vec::from_iter(panel.matrix.iter().filter_map(|it| it.color.as_ref()));
    let place = |row: &LedRow| {
        of_pixels
            .iter()
            .position(|it| Some(*it) == row.color.as_ref())
    };
    panel.leds.sort_by_key(place);
    let of_leds = Vec::from_iter(panel.leds.iter().filter_map(|row| row.color.as_ref()));
    if !of_leds.is_empty() && !of_pixels.is_empty() && of_leds != of_pixels {
        strays.extend(panel.leds.drain(..).flat_map(|row| row.leds));
    }
}
