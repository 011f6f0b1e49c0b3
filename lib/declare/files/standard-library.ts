// What Crystal's own library has, so that a part that Loupe lacks is called unsupported rather than undefined.
// These lists are consulted only for a name that was not found.

const ALWAYS_LOADED = `prelude primitives array atomic bool char class comparable deque dir enum enumerable env errno
  exception file float gc hash humanize indexable int io iterable iterator kernel macros math mutex named_tuple nil
  number object path pretty_print proc process raise random range reference regex set slice static_array steppable
  string struct symbol time tuple unicode union value`;

const LIBRARIES = `big box c channel compiler compress concurrent crypto crystal csv digest ecr fiber http ini
  intrinsics json lib_c llvm log mime oauth oauth2 openssl pointer semantic_version signal socket spec
  sync syscall system termios uri uuid va_list wait_group weak_ref xml yaml`;

/** Also those that a `require` brings, for which the error names the library instead. */
const CONSTANTS = `Base64 Benchmark BigDecimal BigFloat BigInt BigRational BitArray Box CSV Channel Colorize Complex
  Compress Crypto Digest ECR Fiber FileUtils HTML HTTP INI IPSocket Intrinsics JSON LLVM Levenshtein LibC LibM Log MIME
  OAuth OAuth2 OpenSSL OptionParser Pointer ReferenceStorage SemanticVersion Signal Socket Spec StringPool StringScanner
  Sync Syscall System TCPServer TCPSocket Termios Thread UDPSocket UNIXServer UNIXSocket URI UUID Unicode VaList
  WaitGroup WeakRef WinError XML YAML CSV::Lexer CSV::Token Digest::Adler32 Exception::CallStack File::Flags
  IO::Buffered JSON::Token Process::Redirect Process::Status Process::Stdio Random::ISAAC Spec::Formatter
  Time::Format::Formatter Time::Format::Parser Time::TZLocation URI::Punycode`;

function isListed(list: string, name: string): boolean {
  return list.split(/\s+/).includes(name);
}

/** Requiring such a file does nothing, since the prelude has loaded it. */
export function isAlwaysLoaded(path: string): boolean {
  return isListed(ALWAYS_LOADED, path.split("/")[0]);
}

export function isMissingLibrary(path: string): boolean {
  return isListed(LIBRARIES, path.split("/")[0]);
}

export function isMissingConstant(fullName: string): boolean {
  return isListed(CONSTANTS, fullName);
}

/** The `require` that defines a well-known constant, which is nearly always its name in snake case. */
export function libraryDefining(fullName: string): string | null {
  if (!isMissingConstant(fullName) || fullName.includes("::")) return null;
  return fullName.startsWith("Big") ? "big" : fullName.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}
