# Loupe has only a wall clock. A program has one thread, so the time that passes is reported as its user time.
module Benchmark
  extend self

  module BM
    class Tms
      getter label : String
      getter real : Float64

      def initialize(@label, @real)
      end

      def utime : Float64
        @real
      end

      def total : Float64
        @real
      end

      {% for name in %w(stime cutime cstime) %}
        def {{ name.id }} : Float64
          0.0
        end
      {% end %}

      def to_s(io : IO) : Nil
        io << sprintf("  %.6f   %.6f   %.6f (  %.6f)", utime, stime, total, real)
      end
    end

    class Job
      @tasks = [] of {String, Proc(Nil)}

      def report(label : String = " ", &block : ->) : Nil
        @tasks << {label, block}
      end

      def execute : Nil
        width = @tasks.max_of? { |task| task[0].size } || 0
        puts " " * width + "       user     system      total        real"
        @tasks.each { |(label, action)| puts "#{label.ljust(width)} #{Benchmark.measure(label) { action.call }}" }
      end
    end
  end

  module IPS
    class Entry
      property label : String
      property action : ->
      # Of the calls per second, over the batches.
      getter mean = 0.0
      getter stddev = 0.0
      getter size = 0
      property slower = 1.0

      def initialize(@label : String, @action : ->)
      end

      def call : Nil
        @action.call
      end

      def ran? : Bool
        @size > 0
      end

      def relative_stddev : Float64
        100 * @stddev / @mean
      end

      def human_mean : String
        @mean.humanize(precision: 2, significant: false, prefixes: Number::SI_PREFIXES_PADDED).rjust(7)
      end

      def human_iteration_time : String
        ((1 / @mean).humanize(precision: 2, significant: false, prefixes: Number::SI_PREFIXES_PADDED) + "s").rjust(8)
      end

      def human_compare : String
        @slower == 1 ? "fastest" : sprintf("%5.2f× slower", @slower)
      end

      # A clock that saw no time pass must not ask for an endless batch.
      private MOST_CYCLES = 1e7

      def variance : Float64
        @stddev ** 2
      end

      def bytes_per_op
        {% raise "Loupe does not support Benchmark::IPS::Entry#bytes_per_op: it cannot count allocated bytes" %}
      end

      # How many calls take about 100 ms, which makes the clock's own cost small beside them.
      property cycles = 1

      def set_cycles(duration, iterations) : Nil
        @cycles = (iterations * 0.1 / Math.max(duration.total_seconds, 1e-9)).clamp(1.0, MOST_CYCLES).to_i
      end

      def call_for_100ms : Nil
        @cycles.times { @action.call }
      end

      # Each sample is a number of calls per second.
      def calculate_stats(samples) : Nil
        @size = samples.size
        @mean = samples.sum.to_f / @size
        @stddev = Math.sqrt(samples.sum { |rate| (rate - @mean) ** 2 } / @size)
      end

      def __run(warmup : Time::Span, duration : Time::Span) : Nil
        repeat_for(warmup) { set_cycles(Time.measure { call_for_100ms }, @cycles) }
        rates = [] of Float64
        repeat_for(duration) { rates << @cycles / Math.max(Time.measure { call_for_100ms }.total_seconds, 1e-9) }
        calculate_stats(rates)
      end

      private def repeat_for(duration : Time::Span, &) : Nil
        start = Time.instant
        loop do
          yield
          break if start.elapsed >= duration
        end
      end
    end

    class Job
      property items = [] of Entry

      def initialize(@calculation : Time::Span = 5.seconds, @warmup : Time::Span = 2.seconds)
      end

      def report(label : String = "", &action : ->) : Entry
        Entry.new(label, action).tap { |entry| @items << entry }
      end

      def execute : Nil
        @items.each &.__run(@warmup, @calculation)
        fastest = @items.max_of?(&.mean) || return
        @items.each { |entry| entry.slower = fastest / entry.mean }
      end

      def report : Nil
        label_width = @items.max_of?(&.label.size) || return
        verdict_width = @items.max_of(&.human_compare.size)
        @items.each do |entry|
          printf("%s %s (%s) (±%5.2f%%)  %s\n", entry.label.rjust(label_width), entry.human_mean,
            entry.human_iteration_time, entry.relative_stddev, entry.human_compare.rjust(verdict_width))
        end
      end
    end
  end

  def measure(label = "", &) : BM::Tms
    BM::Tms.new(label, realtime { yield }.total_seconds)
  end

  def realtime(&) : Time::Span
    Time.measure { yield }
  end

  def bm(&)
    job = BM::Job.new
    yield job
    job.execute
    job
  end

  # The report is printed once, at the end, whatever *interactive* says.
  def ips(calculation = 5, warmup = 2, interactive = false, &)
    job = IPS::Job.new(__span(calculation), __span(warmup))
    yield job
    job.execute
    job.report
    job
  end

  def memory(&)
    {% raise "Loupe does not support Benchmark.memory: it cannot count allocated bytes" %}
  end

  private def __span(length) : Time::Span
    length.is_a?(Time::Span) ? length : length.seconds
  end
end
