//! Keeps every answer in a file, so that an interrupted search can go on, and an answer be undone.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::{Answer, Question, Search};
use crate::files;

/// A search, and the file of its answers.
///
/// The file's first line says what is searched. Each other has the LEDs that were lit, ` -> `,
/// and the answer.
pub struct Journal {
    path: PathBuf,
    heading: String,
    start: Search,
    search: Search,
    lines: Vec<String>,
}

impl Journal {
    /// Takes up the answers in `path`, if it exists. `subject` tells this search from any other.
    pub fn open(path: &Path, subject: &str, start: Search) -> Result<Self> {
        let mut journal = Self {
            path: path.to_owned(),
            heading: format!("# The answers to `ledchip find`, for {subject}"),
            search: start.clone(),
            start,
            lines: Vec::new(),
        };
        let text = match fs::read_to_string(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(journal),
            text => text.with_context(|| format!("cannot read {}", path.display()))?,
        };
        // A line with no end was cut off while it was written.
        let mut lines = text[..text.rfind('\n').unwrap_or(0)].lines();
        let heading = lines.next().unwrap_or_default();
        ensure!(
            heading == journal.heading,
            "{} is from another search, as it begins with `{heading}`: \
             give the flags of that one, choose another --output, or delete it",
            path.display()
        );
        journal.lines = lines.map(str::to_owned).collect();
        journal.replay()?;
        if !text.ends_with('\n') {
            journal.rewrite()?;
        }
        Ok(journal)
    }

    /// The search, with all the answers so far.
    pub fn search(&self) -> &Search {
        &self.search
    }

    /// How many answers there are.
    pub fn count(&self) -> usize {
        self.lines.len()
    }

    /// Gives the search an answer. The inner error says why it does not fit; the outer is the file's.
    pub fn answer(&mut self, question: &Question, answer: &Answer) -> Result<Result<()>> {
        if let Err(objection) = self.search.answer(question, answer) {
            return Ok(Err(objection));
        }
        let line = format!("{} -> {answer}", lit_leds(question));
        self.lines.push(line.clone());
        if self.lines.len() == 1 {
            self.rewrite()?;
        } else {
            let file = File::options().append(true).open(&self.path);
            file.and_then(|mut file| file.write_all((line + "\n").as_bytes()))
                .with_context(|| format!("cannot write {}", self.path.display()))?;
        }
        Ok(Ok(()))
    }

    /// Takes the last answer back, if there is one.
    pub fn undo(&mut self) -> Result<bool> {
        if self.lines.pop().is_none() {
            return Ok(false);
        }
        self.replay()?;
        self.rewrite()?;
        Ok(true)
    }

    /// Deletes the file, once the answers have served.
    pub fn remove(self) -> Result<()> {
        fs::remove_file(&self.path)
            .with_context(|| format!("cannot delete {}", self.path.display()))
    }

    fn rewrite(&self) -> Result<()> {
        let lines = [&self.heading].into_iter().chain(&self.lines);
        let text: String = lines.flat_map(|line| [line, "\n"]).collect();
        files::replace(&self.path, &text)
    }

    fn replay(&mut self) -> Result<()> {
        self.search = self.start.clone();
        for (line, number) in self.lines.iter().zip(2..) {
            replay_line(&mut self.search, line).with_context(|| {
                let path = self.path.display();
                format!("cannot go on from line {number} of {path}; delete the lines from there on")
            })?;
        }
        Ok(())
    }
}

fn replay_line(search: &mut Search, line: &str) -> Result<()> {
    let question = search.question().context("there is no further question")?;
    let answer = line.strip_prefix(&format!("{} -> ", lit_leds(&question)));
    let answer = answer.context("it answers another question")?;
    search.answer(&question, &Answer::parse(&question, answer)?)
}

fn lit_leds(question: &Question) -> String {
    let leds: Vec<_> = question.leds().iter().map(ToString::to_string).collect();
    format!("[{}]", leds.join(" "))
}
