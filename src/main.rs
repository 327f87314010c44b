use std::process::ExitCode;

fn main() -> ExitCode {
    pindown::run()
}
