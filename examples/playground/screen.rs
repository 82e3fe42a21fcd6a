//! The terminal, which is put back as it was however the program ends.

use std::io::{self, Write, stdout};

use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute, queue, style::Print};

pub struct Screen {
    /// What was drawn last, and the size of the terminal then.
    shown: (String, (u16, u16)),
}

impl Screen {
    pub fn open() -> io::Result<Self> {
        terminal::enable_raw_mode()?;
        let screen = Self {
            shown: Default::default(),
        };
        execute!(
            stdout(),
            terminal::EnterAlternateScreen,
            terminal::DisableLineWrap,
            cursor::Hide
        )?;
        Ok(screen)
    }

    /// Shows as many lines of `text` as there is room for.
    pub fn show(&mut self, text: String) -> io::Result<()> {
        let wanted = (text, terminal::size()?);
        if wanted == self.shown {
            return Ok(());
        }
        let (text, (_, rows)) = &wanted;
        let mut out = stdout().lock();
        for (row, line) in (0..*rows).zip(text.lines()) {
            queue!(
                out,
                cursor::MoveTo(0, row),
                Print(line),
                Clear(ClearType::UntilNewLine)
            )?;
        }
        queue!(out, Clear(ClearType::FromCursorDown))?;
        self.shown = wanted;
        out.flush()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // Nothing more can be done for a terminal that has gone.
        let _ = execute!(
            stdout(),
            cursor::Show,
            terminal::EnableLineWrap,
            terminal::LeaveAlternateScreen
        );
        let _ = terminal::disable_raw_mode();
    }
}
