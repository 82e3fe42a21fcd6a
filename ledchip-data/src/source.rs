//! The text of a description, and where it came from.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};

use crate::{Diagnostic, Diagnostics, limits};

/// One YAML file, decoded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFile {
    /// The name that messages show, such as `chips/gn1628.yaml`.
    pub name: String,
    /// The content.
    pub text: String,
    /// The place on disk, if it was read from there.
    pub path: Option<PathBuf>,
}

impl SourceFile {
    /// A file that is not on disk.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            text: text.into(),
            path: None,
        }
    }

    /// Reads a file in UTF-8 or UTF-16. Messages call it `shown_name`.
    pub fn read(
        path: impl AsRef<Path>,
        shown_name: impl Into<String>,
    ) -> Result<Self, Diagnostics> {
        let (path, name) = (path.as_ref(), shown_name.into());
        let mut bytes = Vec::new();
        let most = limits::FILE_BYTES as u64 + 1;
        if let Err(cause) = File::open(path).and_then(|f| f.take(most).read_to_end(&mut bytes)) {
            let message = match cause.kind() {
                ErrorKind::NotFound => "there is no such file".into(),
                _ => format!("cannot read the file: {cause}"),
            };
            return Err(Diagnostic::of_file(&name, message).into());
        }
        if bytes.len() > limits::FILE_BYTES {
            return Err(too_large(&name).into());
        }
        Ok(Self {
            name,
            text: plain_lines(&decode(&bytes)),
            path: Some(path.to_owned()),
        })
    }

    /// Reads the YAML files in a directory, sorted by name. Each is shown as `directory/file`.
    pub fn read_dir(directory: &Path) -> Result<Vec<Self>, Diagnostics> {
        let shown = directory.file_name().unwrap_or_default().to_string_lossy();
        let names = yaml_files_in(directory).map_err(|cause| {
            let message = format!("cannot read the directory: {cause}");
            Diagnostic::of_file(&directory.to_string_lossy(), message)
        })?;
        let read = |name: &String| Self::read(directory.join(name), format!("{shown}/{name}"));
        Diagnostics::gather(names.iter().map(read))
    }

    /// The name without its directory and its extension: `gn1628`.
    pub fn stem(&self) -> &str {
        let file = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        yaml_stem(file).unwrap_or(file)
    }
}

/// The error for a file that is past the limit.
pub fn too_large(name: &str) -> Diagnostic {
    let message = format!("the file is larger than {} KiB", limits::FILE_BYTES / 1024);
    Diagnostic {
        line: 1,
        column: 1,
        hint: Some("a description takes a few KiB; is this the right file?".into()),
        ..Diagnostic::of_file(name, message)
    }
}

/// What stands before `.yaml` or `.yml`, in any letter case.
pub fn yaml_stem(file_name: &str) -> Option<&str> {
    let (stem, extension) = file_name.rsplit_once('.')?;
    matches!(&*extension.to_ascii_lowercase(), "yaml" | "yml").then_some(stem)
}

/// The sorted names of a directory's YAML files, without the hidden ones that editors leave.
pub fn yaml_files_in(directory: &Path) -> std::io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in std::fs::read_dir(directory)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if yaml_stem(&name).is_some() && !name.starts_with('.') {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}

/// The text with no byte order mark, and with Unix line ends.
pub fn plain_lines(text: &str) -> String {
    let text = text.trim_start_matches('\u{FEFF}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Bytes that are no Unicode become U+FFFD. The parser refuses that outside comments, so a comment
/// in a local code page does no harm.
fn decode(bytes: &[u8]) -> String {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    String::from_utf16_lossy(&units.collect::<Vec<_>>())
}
