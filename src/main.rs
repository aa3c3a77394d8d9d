fn main() -> std::process::ExitCode {
    mdscert::run_command_line()
}
