//! Plays traffic to one chip, and counts what it takes.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::sync::Arc;

use ledchip_model::chip::{Chip, Role};
use ledchip_sim::decode::{Action, Extent, Levels};

use super::Fit;
use super::fault::{Fault, is_foreign};
use crate::identify::excerpt::Piece;
use crate::listener::{Heard, Listener};
use crate::{SampleRate, TypedFrame, Wiring};

/// What the chips are tried on.
pub enum Traffic<'a> {
    Sampled(Wiring, Option<SampleRate>, Vec<Piece>),
    Typed(&'a [TypedFrame]),
}

impl Fit {
    pub(in crate::identify) fn of(
        chip: Arc<Chip>,
        address: Option<u8>,
        traffic: &Traffic<'_>,
    ) -> Self {
        let mut fit = Self {
            chip: chip.clone(),
            good_frames: 0,
            bad_frames: 0,
            foreign_frames: 0,
            objection: None,
            good_weight: 0,
            bad_weight: 0,
            commands: BTreeMap::new(),
            ram_end: 0,
            longest_reply: 0,
            wired_bits: wired_in_any_mode(&chip),
            sets_pinless_bits: false,
            acks: 0,
            missing_acks: 0,
            lengths: BTreeMap::new(),
            cut_frames: 0,
        };
        match traffic {
            Traffic::Typed(frames) => {
                let mut listener = Listener::new(&chip, address);
                let Ok(()) = listener.typed(frames, &mut |heard| fit.count(&heard, 1, 1));
            }
            Traffic::Sampled(wiring, rate, pieces) => {
                for piece in pieces {
                    let mut listener = Listener::new(&chip, address);
                    listener.allow_for(*rate);
                    let Ok(()) = fit.count_piece(listener, *wiring, piece);
                }
            }
        }
        fit
    }

    fn count_piece(
        &mut self,
        mut listener: Listener,
        wiring: Wiring,
        piece: &Piece,
    ) -> Result<(), Infallible> {
        let is_rise = |pair: &&[(u64, Levels)]| match wiring.clk {
            Some(_) => pair[1].1.clk && !pair[0].1.clk,
            None => pair[1].1.dio && !pair[0].1.dio,
        };
        let rises = piece.samples.windows(2).filter(is_rise);
        let rises: Vec<u64> = rises.map(|pair| pair[1].0).collect();
        let mut visit = |heard: Heard<'_>| {
            let frame = &heard.decoded.frame;
            let until = |time: u128| rises.partition_point(|at| u128::from(*at) <= time);
            let clocks = until(frame.end.as_nanos()).saturating_sub(until(frame.start.as_nanos()));
            self.count(&heard, clocks.max(1) as u64, piece.count)
        };
        for &(at, levels) in &piece.samples {
            listener.sample(at, levels, &mut visit)?;
        }
        listener.finish(piece.samples.last().map_or(0, |last| last.0), &mut visit)
    }

    fn count(&mut self, heard: &Heard<'_>, weight: u64, times: u64) -> Result<(), Infallible> {
        let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
        if decoded.extent != Extent::Whole {
            return Ok(());
        }
        *self.lengths.entry(frame.sent.len()).or_default() += times;
        self.cut_frames += times * u64::from(frame.cut_short);
        if is_foreign(&self.chip, heard) {
            self.foreign_frames += times;
        } else if let Some(fault) = Fault::of(&self.chip, heard) {
            self.bad_frames += times;
            self.bad_weight += times * weight;
            self.objection.get_or_insert_with(|| fault.describe(heard));
        } else if !decoded.actions.is_empty() {
            self.good_frames += times;
            self.good_weight += times * weight;
            self.note_details(heard, times);
        }
        Ok(())
    }

    fn note_details(&mut self, heard: &Heard<'_>, times: u64) {
        let decoded = heard.decoded;
        for action in &decoded.actions {
            match action {
                Action::Command { command, .. } => {
                    *self.commands.entry(*command).or_default() += times;
                }
                Action::Write { address, bits, .. } => {
                    let end = usize::from(*address) + bits.div_ceil(8);
                    self.ram_end = self.ram_end.max(end.min(self.chip.ram.bytes.into()));
                    let write = self
                        .chip
                        .commands
                        .iter()
                        .position(|it| it.field(&Role::Address).is_some());
                    *self.commands.entry(write.unwrap_or(0)).or_default() += times;
                }
                Action::Keys { .. } => {
                    self.longest_reply = self.longest_reply.max(decoded.frame.reply.len());
                }
                _ => {}
            }
        }
        if !self.sets_pinless_bits && self.ram_end > 0 {
            let mut bytes = heard
                .decoder
                .state()
                .ram()
                .into_iter()
                .zip(&self.wired_bits);
            self.sets_pinless_bits = bytes.any(|(byte, wired)| byte.unwrap_or(0) & !wired != 0);
        }
        self.acks += times * u64::from(decoded.acks);
        self.missing_acks += times * u64::from(decoded.missing_acks);
    }
}

fn wired_in_any_mode(chip: &Chip) -> Vec<u8> {
    let mut all = vec![0; chip.ram.bytes.into()];
    for mode in &chip.modes {
        all.iter_mut()
            .zip(mode.wired_bits(&chip.ram))
            .for_each(|(all, wired)| *all |= wired);
    }
    all
}
