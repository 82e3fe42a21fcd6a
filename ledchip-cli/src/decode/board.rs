//! What can be said of the board, where the user has named none.

use anyhow::{Result, anyhow};
use ledchip_capture::{Identification, Lookalike, Proposal, Request, Summary, lookalikes, propose};
use ledchip_model::SourceFile;

use super::Args;
use crate::descriptions;

pub struct Board {
    pub lookalikes: Vec<Lookalike>,
    /// With its file's text, or else the reason why there is none.
    pub proposal: Result<(Proposal, String)>,
}

impl Board {
    pub fn of(found: &Identification, summary: &Summary, args: &Args) -> Result<Self> {
        let boards = descriptions::library().built_in_panels()?;
        let names = args.panel_names();
        let request = Request {
            name: &names[0],
            shows: args.shows.as_deref(),
            mode: args.mode_of(&found.best().chip),
            boards: &boards,
        };
        let proposal = propose(found, summary, &request).map_err(Into::into);
        Ok(Self {
            lookalikes: lookalikes(found, summary, &boards),
            proposal: proposal.and_then(|proposal| with_valid_file(proposal, names)),
        })
    }
}

/// Takes the first of `names` with which the proposal's file opens.
fn with_valid_file(mut proposal: Proposal, names: Vec<String>) -> Result<(Proposal, String)> {
    let mut mistake = String::new();
    for name in names {
        proposal.panel.name = name;
        let yaml = proposal.to_yaml();
        let mut files = vec![SourceFile::new("the proposed panel", &yaml)];
        files.extend_from_slice(&proposal.panel.chip.files);
        match ledchip_model::panel_from_files(&files) {
            Ok(_) => return Ok((proposal, yaml)),
            Err(errors) => {
                mistake = String::from_iter(errors.iter().take(1).map(|it| &*it.message))
            }
        }
    }
    Err(anyhow!(mistake))
}
