//! Reaches the parts of a chip's API that no trait of `ledchip` covers.

use ledchip_model::case::upper_camel_case;
use ledchip_model::chip::{Chip, Command, Field, Payload, Role};
use proc_macro2::TokenStream;
use quote::quote;

use crate::{bus_type, name};

pub fn implement(chip: &Chip) -> TokenStream {
    let (module, bus) = (name(&chip.module_name()), bus_type(chip));
    let items = [
        modes(chip),
        commands(chip),
        options(chip),
        keys(chip),
        replies(chip).unwrap_or_default(),
        levels(chip),
        duties(chip),
    ];
    quote! {
        const _: () = {
            use ::ledchip::chips::#module as api;

            impl Generated for api::Chip {
                type Bus = buses::#bus;
                #(#items)*
            }
        };
    }
}

/// Evaluates `with` for the mode whose index is `index`.
fn match_mode(
    chip: &Chip,
    index: TokenStream,
    with: impl Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let arms = chip.modes.iter().enumerate().map(|(index, mode)| {
        let mode = name(&mode.type_name());
        let value = with(quote!(api::#mode));
        quote!(#index => #value,)
    });
    quote!(match #index { #(#arms)* _ => unreachable!() })
}

fn modes(chip: &Chip) -> TokenStream {
    let new = match_mode(
        chip,
        quote!(mode),
        |mode| quote!(Box::new(Typed::<Self, _>::new(bus, #mode))),
    );
    let change = match_mode(
        chip,
        quote!(mode),
        |mode| quote!(Box::new(driver.into_mode(#mode))),
    );
    quote! {
        fn driver(bus: Self::Bus, mode: usize) -> Box<dyn AnyDriver> {
            #new
        }

        fn change_mode<M: Mode<Self>>(driver: Typed<Self, M>, mode: usize) -> Box<dyn AnyDriver> {
            #change
        }
    }
}

fn commands(chip: &Chip) -> TokenStream {
    let writes = chip.commands.iter().filter(|c| !c.payload.is_reply());
    let names = writes.clone().map(|command| &command.name);
    let calls = writes.map(|command| match command.field(&Role::Mode) {
        Some(_) => match_mode(chip, quote!(call.mode()), |mode| call(command, mode)),
        None => call(command, TokenStream::new()),
    });
    quote! {
        fn command<'a>(call: &'a Call<'_>) -> Command<'a, Self> {
            match call.name() { #(#names => #calls,)* _ => unreachable!() }
        }
    }
}

fn call(command: &Command, mode: TokenStream) -> TokenStream {
    let function = name(&command.name);
    let arguments = command.fields.iter().map(
        |field @ Field {
             name: field_name, ..
         }| match field.role {
            Role::Mode => mode.clone(),
            Role::Address => quote!(call.address().try_into().unwrap()),
            Role::Brightness => quote!(call.level().try_into().unwrap()),
            Role::DisplayOn => quote!(call.display()),
            Role::FixedAddress => quote!(call.addressing()),
            Role::Running | Role::LampTest => quote!(call.number(#field_name) == 1),
            Role::Decode => quote!(call.number(#field_name)),
            Role::Output(_) => port(field, quote!(call.number(#field_name))),
            Role::Setting(_) => match_choice(field, quote!(call.choice(#field_name))),
        },
    );
    let data = match command.payload {
        Payload::Data => Some(quote!(&call.data)),
        Payload::OneByte => Some(quote!(call.data[0])),
        _ => None,
    };
    quote!(api::cmd::#function(#(#arguments,)* #data))
}

fn port(field: &Field, pins: TokenStream) -> TokenStream {
    let port = name(&upper_camel_case(&field.name));
    quote!(api::#port(#pins))
}

/// The variant of a setting's enum that the text `choice` names.
fn match_choice(field: &Field, choice: TokenStream) -> TokenStream {
    let Role::Setting(setting) = &field.role else {
        unreachable!("only a setting has choices");
    };
    let enum_name = name(&upper_camel_case(&field.name));
    let names = setting.values.iter().map(|(name, _)| name);
    let variants = names.clone().map(|text| name(text));
    quote!(match #choice { #(#names => api::#enum_name::#variants,)* _ => unreachable!() })
}

fn options(chip: &Chip) -> TokenStream {
    let fields = chip.registers().into_iter().flat_map(|it| &it.fields);
    let settings = fields.filter_map(|field| match field.role {
        Role::Setting(_) => Some((&field.name, match_choice(field, quote!(choice)))),
        Role::Output(_) => Some((&field.name, port(field, quote!(choice.parse().unwrap())))),
        _ => None,
    });
    let (names, values): (Vec<_>, Vec<_>) = settings.unzip();
    if names.is_empty() {
        return TokenStream::new();
    }
    quote! {
        fn set_option<M: Mode<Self>>(driver: &mut Typed<Self, M>, setting: &str, choice: &str) {
            match setting { #(#names => driver.set_option(#values),)* _ => unreachable!() }
        }
    }
}

fn keys(chip: &Chip) -> TokenStream {
    if chip.keys.is_none() {
        return TokenStream::new();
    }
    quote! {
        fn read_keys<M: Mode<Self>>(driver: &mut Typed<Self, M>, io: Io) -> Outcome<Held> {
            io.run(driver, Typed::read_keys, Typed::read_keys_async).map(held)
        }
    }
}

fn replies(chip: &Chip) -> Option<TokenStream> {
    let arms = chip.commands.iter().filter_map(|command| {
        let (text, function) = (&command.name, name(&command.name));
        let (blocking, not_blocking) = match command.payload {
            Payload::Keys => (quote!(read), quote!(read_async)),
            Payload::Input { .. } => (quote!(read_input), quote!(read_input_async)),
            _ => return None,
        };
        Some(quote! {
            #text => {
                let read = api::cmd::#function();
                io.run(sender, |tx| tx.#blocking(read), |tx| tx.#not_blocking(read)).map(drop)
            }
        })
    });
    let arms: Vec<_> = arms.collect();
    (!arms.is_empty()).then(|| {
        quote! {
            fn read(sender: &mut Sender<Self, Self::Bus>, name: &str, io: Io) -> Outcome {
                match name { #(#arms)* _ => unreachable!() }
            }
        }
    })
}

fn levels(chip: &Chip) -> TokenStream {
    if chip.brightness.levels.is_empty() {
        return TokenStream::new();
    }
    quote! {
        fn set_level<M: Mode<Self>>(driver: &mut Typed<Self, M>, level: u8) {
            driver.set_brightness(level.try_into().unwrap());
        }
    }
}

fn duties(chip: &Chip) -> TokenStream {
    if chip
        .brightness
        .levels
        .iter()
        .all(|level| level.duty.is_none())
    {
        return TokenStream::new();
    }
    quote! {
        fn duties() -> Vec<(u8, u8)> {
            api::Brightness::all().map(api::Brightness::duty).collect()
        }

        fn nearest_duty(numerator: u16, denominator: u16) -> u8 {
            api::Brightness::nearest_duty(numerator, denominator).level()
        }
    }
}
