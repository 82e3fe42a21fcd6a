//! Edges as a value change dump.

use std::time::Duration;

use crate::wire::{Edge, Wire};

/// Decoders act on an edge only when a sample follows it.
const TAIL: Duration = Duration::from_micros(1);

/// A signal's name. Its first letter is its identifier.
fn name(wire: Wire) -> &'static str {
    match wire {
        Wire::Stb => "STB",
        Wire::Clk => "CLK",
        Wire::Dio => "DIO",
    }
}

/// `wires` are those that the chip has, each with its level now.
pub(crate) fn write(chip: &str, wires: &[(Wire, bool)], edges: &[Edge], now: Duration) -> String {
    let change = |wire, high| format!("{}{}\n", u8::from(high), &name(wire)[..1]);
    let mut text = format!("$timescale 1 ns $end\n$scope module {chip} $end\n");
    for &(wire, _) in wires {
        text += &format!("$var wire 1 {} {} $end\n", &name(wire)[..1], name(wire));
    }
    text += "$upscope $end\n$enddefinitions $end\n#0\n";
    for &(wire, high_now) in wires {
        let first = edges.iter().find(|edge| edge.wire == wire);
        text += &change(wire, first.map_or(high_now, |edge| !edge.high));
    }
    for moment in edges.chunk_by(|a, b| a.at == b.at) {
        text += &format!("#{}\n", moment[0].at.as_nanos());
        text.extend(moment.iter().map(|edge| change(edge.wire, edge.high)));
    }
    text + &format!("#{}\n", (now + TAIL).as_nanos())
}
