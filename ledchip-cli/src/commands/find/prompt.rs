//! The wording of the dialogue, for a person or as JSON.

use std::io::{self, Write};

use ledchip_model::panel::{Led, Panel};
use ledchip_model::reference::notation::{count, series};
use ledchip_sim::view::Picture;
use serde_json::json;

use crate::description::wired_leds;
use crate::find::{HELP, Journal, Question};
use crate::output::{BOLD, Output, WARNING, plain};

pub struct Prompt<'a> {
    pub out: &'a mut Output,
    pub blank: &'a Panel,
    pub is_json: bool,
    pub is_simulated: bool,
}

impl Prompt<'_> {
    pub fn greet(&mut self, answers: usize) -> io::Result<()> {
        self.help()?;
        if answers > 0 {
            self.tell(&format!(
                "\nGoing on after {} from before.",
                count(answers, "answer")
            ))?;
        }
        Ok(())
    }

    pub fn help(&mut self) -> io::Result<()> {
        self.tell(HELP)
    }

    /// Prints a remark that only a person needs.
    pub fn tell(&mut self, text: &str) -> io::Result<()> {
        if self.is_json {
            return Ok(());
        }
        writeln!(self.out, "{text}")
    }

    /// Says why an answer was not taken.
    pub fn object(&mut self, cause: &str) -> io::Result<()> {
        if self.is_json {
            return self.out.json_line(&json!({"refused": cause}));
        }
        writeln!(self.out, "{WARNING}Not taken:{WARNING:#} {}", plain(cause))
    }

    /// `simulated` is how a simulated board looks, and which bits of its RAM give light.
    pub fn ask(
        &mut self,
        journal: &Journal,
        question: &Question,
        simulated: Option<(Picture, Vec<u8>)>,
    ) -> io::Result<()> {
        let (kind, text) = self.wording(question);
        let number = journal.count() + 1;
        let expected = match question {
            Question::Guess(guess) | Question::Proof(guess) => &guess[..],
            _ => &[],
        };
        if self.is_json {
            let lit = simulated.map(|(_, ram)| {
                let mut leds = wired_leds(&self.blank.chip, self.blank.mode);
                leds.retain(|led| led.is_set(&ram));
                names(&leds)
            });
            return self.out.json_line(&json!({
                "number": number,
                "question": kind,
                "text": text,
                "leds": names(&question.leds()),
                "expected": Vec::from_iter(expected.iter().map(|(_, role)| role.to_string())),
                "simulated": lit,
            }));
        }
        let (known, all) = journal.search().progress();
        writeln!(
            self.out,
            "\nQuestion {number} ({known} of {all} outputs known)"
        )?;
        if let Some((picture, _)) = simulated {
            writeln!(self.out, "The simulated board:\n{picture}")?;
        }
        if !expected.is_empty() {
            let sketch = journal.search().findings().sketch(self.blank, expected);
            let mut ram = vec![0; self.blank.chip.picture_bytes()];
            for (led, _) in expected {
                led.set(&mut ram);
            }
            let words: Vec<_> = expected.iter().map(|(_, role)| role.to_string()).collect();
            let words = match &words[..] {
                [first, second, .., last]
                    if matches!(question, Question::Guess(_)) && words.concat().len() > 50 =>
                {
                    format!(" {first}, {second} and on to {last}")
                }
                _ if words.concat().len() > 50 => String::new(),
                _ => format!(" {}", words.join(", ")),
            };
            let picture = Picture::of_model(sketch.into(), ram, Vec::new());
            writeln!(self.out, "Expected:{words}\n{picture}")?;
        }
        write!(self.out, "{BOLD}{text}{BOLD:#} ")?;
        self.out.flush()
    }

    fn wording(&self, question: &Question) -> (&'static str, String) {
        match question {
            Question::Which(_) => ("which", "What is lit?".into()),
            Question::Any(_) => ("any", "Is anything lit? [y/n]".into()),
            Question::Guess(_) | Question::Proof(_) => {
                ("match", "Is exactly that lit? [y/n/none]".into())
            }
            Question::Mix { colors, .. } => {
                let colors = series(colors.iter().cloned(), "and");
                let text = format!("{colors} are lit together. What colour is that? [none]");
                ("color", text)
            }
            Question::Key { .. } if self.is_simulated => (
                "key",
                "Which of the board's keys do you hold? Or type `done`.".into(),
            ),
            Question::Key { suggested_name } => {
                let text = "Hold a key down, and enter its name, or `done` if there is no other.";
                ("key", format!("{text} [{suggested_name}]"))
            }
        }
    }
}

fn names(leds: &[Led]) -> Vec<String> {
    leds.iter().map(Led::to_string).collect()
}
