//! Runs `ledchip decode` as a user does, in a folder of its own.
//!
//! What it makes of each chip and each format is tested in the crate `ledchip-capture`.

#![cfg(feature = "command")]

mod flags;
mod habits;
mod oven;
mod wave;

use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// A folder with a file named `capture`.
struct Folder(TempDir);

struct Run {
    code: i32,
    out: String,
    errors: String,
}

impl Folder {
    fn with(capture: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("capture", capture);
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn read(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(name)).ok()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ledchip"));
        command.args(arguments.split_whitespace());
        command.current_dir(&self.0).env_remove("CLICOLOR_FORCE");
        command
    }

    fn run(&self, arguments: &str) -> Run {
        self.command(arguments).output().unwrap().into()
    }

    fn decode(&self, flags: &str) -> Run {
        self.run(&format!("decode capture {flags}"))
    }

    #[track_caller]
    fn json(&self, flags: &str) -> Value {
        let run = self.decode(&format!("--json {flags}"));
        serde_json::from_str(&run.out).expect(&run.errors)
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            errors: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    #[track_caller]
    fn assert_prints(&self, text: &str) {
        assert_eq!(self.code, 0, "{}{}", self.out, self.errors);
        assert!(self.out.contains(text), "{}", self.out);
    }

    #[track_caller]
    fn assert_fails(&self, code: i32, cause: &str) {
        assert!(self.errors.contains(cause), "{}", self.errors);
        assert_eq!(self.code, code);
    }
}

/// One field of each object of a list that has it.
fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    let objects = list.as_array().unwrap().iter();
    objects.filter_map(|it| it[field].as_str()).collect()
}
