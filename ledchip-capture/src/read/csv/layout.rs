//! What the columns of a table hold, worked out from its first lines.

use super::time::Clock;
use super::{DELIMITERS, bare, is_remark, is_row, level};
use crate::SampleRate;
use crate::error::{Error, plain};
use crate::read::lines::TELLING_LINES;

/// What a column says of the channels.
#[derive(Clone, Copy)]
pub enum Column {
    /// The level of the channel with this index.
    Level(usize),
    /// The levels of all channels as one number, which Saleae Logic 1 can write.
    Word { radix: u32 },
    /// The time, or an analog channel.
    Other,
}

pub struct Layout {
    /// The number of the line of the first sample.
    pub first_row: u64,
    pub delimiter: u8,
    pub time_column: Option<usize>,
    pub clock: Clock,
    pub columns: Vec<Column>,
    pub names: Vec<String>,
    pub rate: Option<SampleRate>,
}

impl Layout {
    pub fn find(lines: &[&[u8]], given_rate: Option<SampleRate>) -> Result<Self, Error> {
        let start = lines.iter().position(|line| is_row(line)).unwrap_or(0);
        let delimiter = (DELIMITERS.into_iter().chain([b' ']))
            .find(|delimiter| lines[start].contains(delimiter))
            .unwrap_or(b',');
        let start = first_row(lines, start, delimiter);
        let (preamble, rows) = lines.split_at(start);
        let rows = rows.iter().filter(|line| is_row(line)).take(TELLING_LINES);
        let rows: Vec<Vec<&[u8]>> = rows.map(|row| cells(row, delimiter)).collect();
        let width = rows.first().map_or(0, Vec::len);

        let title_row = preamble.iter().rfind(|line| !is_remark(line));
        let titles = title_row.map_or(Vec::new(), |line| cells(line, delimiter));
        let title = |column: usize| titles.get(column).map_or(String::new(), |it| plain(it));
        let is_in_seconds = |column: &usize| title(*column).replace(' ', "") == "Time[s]";
        if (0..width).filter(is_in_seconds).count() > 1 {
            return Err(Error::new(
                "each channel has a column of times; export the digital channels alone",
            ));
        }

        let stated_rate = remark(preamble, "samplerate").and_then(|rate| rate.parse().ok());
        let rate = given_rate.or(stated_rate);
        // Further on, a channel may be named `timer`.
        let has_times = |column: &usize| {
            Clock::is_title(&title(*column)) && (*column == 0 || !holds_levels(&rows, *column))
        };
        let untitled = (width > 0 && !holds_levels(&rows, 0)).then_some(0);
        let time_column = (0..width).find(has_times).or(untitled);
        let clock = match time_column {
            Some(column) => {
                let times = Vec::from_iter(rows.iter().filter_map(|row| row.get(column).copied()));
                Clock::of_column(&title(column), &times, stated_rate, rate)?
            }
            None => Clock::Rows(rate.ok_or_else(Error::no_rate)?),
        };

        let listed = remark(preamble, "channels").unwrap_or_default();
        let mut listed = listed.split(", ").filter(|name| !name.is_empty());
        let (mut columns, mut names) = (Vec::new(), Vec::new());
        for column in 0..width {
            if time_column == Some(column) {
                columns.push(Column::Other);
                continue;
            }
            let (title, listed) = (title(column), listed.next());
            if let Some(radix) = radix_of(&title).filter(|_| width == 2) {
                columns.push(Column::Word { radix });
                names.extend((0..16).map(|bit| format!("Channel {bit}")));
            } else if holds_levels(&rows, column) {
                columns.push(Column::Level(names.len()));
                names.push(match (title.as_str(), listed) {
                    // sigrok titles a column with its unit, and names it in a comment.
                    ("" | "logic", Some(name)) => plain(name.as_bytes()),
                    ("" | "logic", None) => format!("D{}", names.len()),
                    _ => title,
                });
            } else {
                columns.push(Column::Other);
            }
        }
        if names.is_empty() {
            return Err(Error::new(
                "no column holds levels of 0 and 1; export the raw data of digital channels",
            ));
        }
        Ok(Self {
            first_row: start as u64 + 1,
            delimiter,
            time_column,
            clock,
            columns,
            names,
            rate,
        })
    }
}

/// Splits a line where the delimiter is not in quotes.
fn cells(line: &[u8], delimiter: u8) -> Vec<&[u8]> {
    let mut is_quoted = false;
    let cells = line.split(move |byte| {
        is_quoted ^= *byte == b'"';
        *byte == delimiter && !is_quoted
    });
    cells.map(bare).collect()
}

/// The index of the line of the first sample, given the first line that looks like a row.
fn first_row(lines: &[&[u8]], mut start: usize, delimiter: u8) -> usize {
    if has_numbers_for_titles(&lines[start..], delimiter) {
        return start + 1;
    }
    // A row with a faulty time must be reported, and not taken for the titles.
    while let [.., titles, row] = lines[..start] {
        let row = cells(row, delimiter);
        let has_levels = row.len() > 1 && row[1..].iter().all(|cell| level(cell).is_some());
        if !has_levels || is_remark(titles) || cells(titles, delimiter).len() != row.len() {
            break;
        }
        start -= 1;
    }
    start
}

/// Whether the first line only looks like a row, because channels are named `0,1,2`.
fn has_numbers_for_titles(lines: &[&[u8]], delimiter: u8) -> bool {
    let first = cells(lines[0], delimiter);
    let numbers: Vec<u8> = first
        .iter()
        .map_while(|it| plain(it).parse().ok())
        .collect();
    numbers.len() == first.len() && numbers.is_sorted_by(|a, b| a < b) && numbers.last() > Some(&1)
}

/// A few faulty cells must not hide a channel: they are reported when their rows are read.
fn holds_levels(rows: &[Vec<&[u8]>], column: usize) -> bool {
    let cells = rows.iter().filter_map(|row| row.get(column));
    let levels = cells.filter(|cell| level(cell).is_some());
    levels.count() * 4 > rows.len() * 3
}

fn radix_of(title: &str) -> Option<u32> {
    match title {
        "Data[Hex]" => Some(16),
        "Data[Dec]" => Some(10),
        "Data[Bin]" => Some(2),
        _ => None,
    }
}

/// What follows the colon in a comment like `; Samplerate: 2 MHz`.
fn remark(preamble: &[&[u8]], topic: &str) -> Option<String> {
    preamble.iter().find_map(|line| {
        let line = String::from_utf8_lossy(line);
        let (key, value) = line.split_once(':')?;
        let key = key.to_ascii_lowercase().replace([' ', ';', '#', '"'], "");
        // A spreadsheet pads every line to the width of the table.
        let value = value.trim_matches([' ', ',', ';', '\t', '"']);
        let is_topic = key.trim_start_matches("meta").starts_with(topic);
        is_topic.then(|| value.to_owned())
    })
}
