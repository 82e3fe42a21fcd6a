//! Prints the lowered tables as the values of the runtime's `contract`, whose path is `private`.

use std::fmt::Debug;

use ledchip_model::lower::chip::{
    Addresses, Chain, Encoding, Extra, Field, Header, KeyLayout, KeyScan, Link, Register, Startup,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::tokens::{hex, ident, number, optional};

/// The name of a variant that has the same name in the runtime.
pub fn same_name(variant: impl Debug) -> Ident {
    ident(&format!("{variant:?}"))
}

pub fn bytes(bytes: &[u8]) -> TokenStream {
    let bytes = bytes.iter().copied().map(hex);
    quote!(&[#(#bytes),*])
}

pub fn pairs(pairs: &[(u8, u8)]) -> TokenStream {
    let pairs = pairs.iter().map(|&(first, second)| {
        let (first, second) = (number(first), number(second));
        quote!((#first, #second))
    });
    quote!(&[#(#pairs),*])
}

pub fn link(link: &Link, private: &TokenStream) -> TokenStream {
    let (bit_order, ninth_clock) = (same_name(link.bit_order), same_name(link.ninth_clock));
    let header = optional(link.header.map(|it| header(it, private)));
    let i2c_addresses = bytes(&link.i2c_addresses);
    let Link {
        bits_per_address,
        ack_pulse_ns,
        output_delay_ns,
        read_wait_ns,
        clock_to_strobe_ns,
        frame_gap_ns,
        uart_byte_ns,
        clock,
        ..
    } = link;
    let clock = [clock.period_ns, clock.low_ns, clock.high_ns, clock.setup_ns].map(number);
    quote! {
        #private::Link::from_parts(
            &#private::Framing {
                bit_order: #private::BitOrder::#bit_order,
                ninth_clock: #private::NinthClock::#ninth_clock,
                header: #header,
                bits_per_address: #bits_per_address,
                i2c_addresses: #i2c_addresses,
                ack_pulse_ns: #ack_pulse_ns,
                output_delay_ns: #output_delay_ns,
                read_wait_ns: #read_wait_ns,
                clock_to_strobe_ns: #clock_to_strobe_ns,
                frame_gap_ns: #frame_gap_ns,
                uart_byte_ns: #uart_byte_ns,
            },
            &#private::Clock::within(#(#clock),*),
        )
    }
}

fn header(header: Header, private: &TokenStream) -> TokenStream {
    let Header {
        fixed_bits,
        shift,
        bit_count,
    } = header;
    quote!(#private::Header { fixed_bits: #fixed_bits, shift: #shift, bit_count: #bit_count })
}

pub fn encoding(encoding: &Encoding, private: &TokenStream) -> TokenStream {
    let Encoding {
        power_on_ms,
        lookahead,
        control_first,
        starts_again_after_off,
        ..
    } = encoding;
    let before_write = optional(encoding.before_write.map(hex));
    let addresses = addresses(&encoding.addresses, private);
    let breaks = bytes(&encoding.breaks);
    let ram_link = optional(encoding.ram_link.as_ref().map(|it| link(it, private)));
    let chain = optional(encoding.chain.map(|it| chain(it, private)));
    let control_opcode = optional(encoding.control_opcode.map(hex));
    let (off_mask, off_bits) = (hex(encoding.off_mask), hex(encoding.off_bits));
    quote! {
        #private::Encoding {
            power_on_ms: #power_on_ms,
            before_write: #before_write,
            addresses: #addresses,
            lookahead: #lookahead,
            breaks: #breaks,
            ram_link: #ram_link,
            chain: #chain,
            control_opcode: #control_opcode,
            off_mask: #off_mask,
            off_bits: #off_bits,
            control_first: #control_first,
            starts_again_after_off: #starts_again_after_off,
        }
    }
}

fn addresses(addresses: &Addresses, private: &TokenStream) -> TokenStream {
    match addresses {
        Addresses::Linear { first, step } => {
            let first = hex(*first);
            quote!(#private::Addresses::Linear { first: #first, step: #step })
        }
        Addresses::Table(commands) => {
            let commands = bytes(commands);
            quote!(#private::Addresses::Table(#commands))
        }
    }
}

fn chain(chain: Chain, private: &TokenStream) -> TokenStream {
    let Chain {
        length,
        bytes_per_chip,
        filler,
    } = chain;
    quote! {
        #private::Chain { length: #length, bytes_per_chip: #bytes_per_chip, filler: [#(#filler),*] }
    }
}

pub fn registers(registers: &[Register], private: &TokenStream) -> TokenStream {
    let values = registers.iter().map(|register| hex(register.value));
    let in_use = registers.iter().map(|register| register.is_in_use);
    quote!([#(#private::Register::new(#values, #in_use)),*])
}

pub fn field(field: Field, private: &TokenStream) -> TokenStream {
    let (register, mask) = (optional(field.register), hex(field.mask));
    quote!(#private::Field { register: #register, mask: #mask })
}

pub fn startup(startup: &Startup, private: &TokenStream) -> TokenStream {
    let Startup {
        extras,
        before_ram,
        before_control,
        unused_bytes,
    } = startup;
    let extras = extras.iter().copied().map(extra);
    quote! {
        #private::Startup {
            extras: &[#(#private::Extra::#extras),*],
            before_ram: #before_ram,
            before_control: #before_control,
            unused_bytes: #unused_bytes,
        }
    }
}

fn extra(extra: Extra) -> TokenStream {
    match extra {
        Extra::Command(command) => quote!(Command(#command)),
        Extra::WithArgument(command, argument) => quote!(WithArgument(#command, #argument)),
        Extra::ControlOff => quote!(ControlOff),
        Extra::Register {
            index,
            opcode,
            mode_bits,
        } => {
            let opcode = optional(opcode);
            quote!(Register { index: #index, opcode: #opcode, mode_bits: #mode_bits })
        }
    }
}

pub fn key_scan(scan: &KeyScan, private: &TokenStream) -> TokenStream {
    let (opcode, rescan_ms) = (hex(scan.opcode), scan.rescan_ms);
    let between_reads = optional(scan.between_reads.map(hex));
    let layout = key_layout(&scan.layout);
    quote! {
        #private::KeyScan {
            link: READ_LINK,
            opcode: #opcode,
            layout: #private::KeyLayout::#layout,
            between_reads: #between_reads,
            rescan_ms: #rescan_ms,
        }
    }
}

fn key_layout(layout: &KeyLayout) -> TokenStream {
    match layout {
        KeyLayout::Bits { keys, zeros } => {
            let (keys, zeros) = (hex(*keys), hex(*zeros));
            quote!(Bits { keys: #keys, zeros: #zeros })
        }
        KeyLayout::Codes {
            codes,
            idle_mask,
            idle_bits,
        } => {
            let codes = codes.iter().map(|&(code, slots)| {
                let (code, slots) = (hex(code), slots.map(number));
                quote!((#code, [#(#slots),*]))
            });
            let (idle_mask, idle_bits) = (hex(*idle_mask), hex(*idle_bits));
            quote!(Codes { codes: &[#(#codes),*], idle_mask: #idle_mask, idle_bits: #idle_bits })
        }
    }
}
