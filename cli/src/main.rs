//! The `netstar` command.

fn main() -> std::process::ExitCode {
    netstar_cli::main()
}
