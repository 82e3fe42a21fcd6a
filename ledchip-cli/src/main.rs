//! The command `ledchip`.

fn main() -> std::process::ExitCode {
    ledchip_cli::main()
}
