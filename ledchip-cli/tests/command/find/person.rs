//! Answers `find --json` as a person would who looks at a board.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{BufRead, BufReader, Lines, Write};
use std::process::{Child, ChildStdout, Stdio};

use ledchip_model::panel::{Led, Panel};
use serde_json::Value;

use crate::folder::{Folder, texts};

/// What each LED lights, as a person says it, by the LED's `address.bit`.
pub fn sights(panel: &Panel) -> BTreeMap<String, String> {
    let mut sights = BTreeMap::new();
    let mut add = |led: Led, sight: String| {
        for led in panel.with_ties(led) {
            sights.insert(led.to_string(), sight.trim().to_owned());
        }
    };
    for (digits, row) in panel.rows_of_digits().zip(1..) {
        let row = if row > 1 {
            format!("row {row} ")
        } else {
            String::new()
        };
        for (digit, number) in digits.iter().zip(1..) {
            let names = panel.shape.segment_names().iter().copied();
            let segments = digit.segments.iter().copied().zip(names);
            let colons = digit.colon.iter().map(|led| (Some(*led), ":"));
            for (led, part) in segments.chain([(digit.dot, ".")]).chain(colons) {
                led.into_iter()
                    .for_each(|led| add(led, format!("{row}{number}{part}")));
            }
        }
    }
    for plane in &panel.matrix {
        let color = plane.color.as_deref().unwrap_or("");
        for (row, y) in plane.rows.iter().zip(1..) {
            for (led, x) in row.iter().zip(1..) {
                led.iter()
                    .for_each(|led| add(*led, format!("pixel {x} {y} {color}")));
            }
        }
    }
    for row in &panel.leds {
        let color = row.color.as_deref().unwrap_or("");
        for (led, number) in row.leds.iter().zip(1..) {
            add(*led, format!("led {number} {color}"));
        }
    }
    for (leds, step) in panel.bar.iter().zip(1..) {
        leds.iter().for_each(|led| add(*led, format!("bar {step}")));
    }
    for icon in &panel.icons {
        icon.leds
            .iter()
            .for_each(|led| add(*led, format!("icon {}", icon.name)));
    }
    sights
}

/// A run of `find`, and the person in front of it.
pub struct Person {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
    sights: BTreeMap<String, String>,
    mix: Option<String>,
    keys_left: Vec<String>,
    /// The last line that the command printed.
    pub question: Value,
}

impl Person {
    /// `board` names `truth` to the command, which is to write `found.yaml`.
    pub fn new(folder: &Folder, board: &str, truth: &Panel) -> Self {
        let line = format!("find --sim --json --panel {board} --output found.yaml");
        let mut command = folder.command(&line);
        let command = command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut person = Self {
            lines: BufReader::new(child.stdout.take().unwrap()).lines(),
            child,
            sights: sights(truth),
            mix: truth.mixed_colors.first().map(|mix| mix.name.clone()),
            keys_left: truth
                .keys
                .iter()
                .rev()
                .map(|key| key.name.clone())
                .collect(),
            question: Value::Null,
        };
        person.listen();
        person
    }

    pub fn listen(&mut self) {
        let line = self.lines.next().expect("the command has ended").unwrap();
        self.question = serde_json::from_str(&line).unwrap();
    }

    pub fn say(&mut self, words: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{words}").unwrap();
        self.listen();
    }

    /// Answers from what the simulated chip lights, and not from what the command meant to light.
    pub fn answer(&mut self) {
        let question = &self.question;
        assert!(question["question"].is_string(), "{question}");
        let lit = texts(&question["simulated"]).into_iter();
        let seen = BTreeSet::from_iter(lit.filter_map(|led| Some(&**self.sights.get(led)?)));
        let expected = BTreeSet::from_iter(texts(&question["expected"]));
        let answer = match (question["question"].as_str().unwrap(), seen.first()) {
            ("key", _) => self.keys_left.pop().unwrap_or("done".into()),
            (_, None) => "none".into(),
            ("color", _) => self.mix.clone().unwrap_or("none".into()),
            ("which", Some(sight)) => sight.to_string(),
            ("match", _) if seen != expected => "n".into(),
            _ => "y".into(),
        };
        self.say(&answer);
    }

    /// Answers all that is left, and tells how many questions there were.
    pub fn finish(mut self) -> u64 {
        while self.question["wrote"].is_null() {
            self.answer();
        }
        assert!(self.child.wait().unwrap().success());
        self.question["questions"].as_u64().unwrap()
    }
}

/// Ends the command with no warning, as a power cut would.
impl Drop for Person {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
