package dev.stet.benchmark;

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;

import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

import com.sun.management.ThreadMXBean;

import dev.stet.benchmark.Workloads.Job;
import dev.stet.core.StetFormatter;
import dev.stet.core.engine.shortcuts.ShortCut;

/** Gives each job to both formatters in turn, so that a machine whose speed drifts slows both alike. */
@State(Scope.Thread)
public class Duel {
	/** What each side used. JMH sums these over the measured iterations. */
	@State(Scope.Thread)
	@AuxCounters(AuxCounters.Type.EVENTS)
	public static class Costs {
		public long rounds;
		public long stockNanos;
		public long stockBytes;
		public long stetNanos;
		public long stetBytes;

		@Setup(Level.Iteration)
		public void reset() {
			rounds = 0;
			stockNanos = 0;
			stockBytes = 0;
			stetNanos = 0;
			stetBytes = 0;
		}
	}

	@Param("fragments")
	public String workload = "";

	/** A short cut. If there is one, Stet without it takes the stock formatter's side. */
	@Param("")
	public String without = "";

	private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
	private List<Job> jobs = List.of();
	private boolean stetFirst;

	@Setup
	public void load() {
		jobs = Workloads.named(workload);
	}

	@Benchmark
	public void both(Costs costs, Blackhole results) {
		for (Job job : jobs) {
			stetFirst = !stetFirst;
			measure(job, stetFirst, costs, results);
			measure(job, !stetFirst, costs, results);
		}
		// Or each job would always find the same side first.
		stetFirst ^= jobs.size() % 2 == 0;
		costs.rounds++;
	}

	private void measure(Job job, boolean stet, Costs costs, Blackhole results) {
		long bytes = -threads.getCurrentThreadAllocatedBytes();
		long nanos = -System.nanoTime();
		results.consume(stet ? job.callOfStet().apply(newStet(job)) : job.call().apply(newRival(job)));
		nanos += System.nanoTime();
		bytes += threads.getCurrentThreadAllocatedBytes();
		if (stet) {
			costs.stetNanos += nanos;
			costs.stetBytes += bytes;
		} else {
			costs.stockNanos += nanos;
			costs.stockBytes += bytes;
		}
	}

	private CodeFormatter newRival(Job job) {
		if (workload.startsWith(Workloads.MERGE) || workload.startsWith(Workloads.SERVER)) {
			return newStet(job);
		}
		return without.isEmpty() ? ToolFactory.createCodeFormatter(job.options(), ToolFactory.M_FORMAT_EXISTING)
				: new LongWay(job.options(), ShortCut.valueOf(without));
	}

	/** As JDT does it, for every call. */
	private static CodeFormatter newStet(Job job) {
		CodeFormatter formatter = new StetFormatter();
		formatter.setOptions(new HashMap<>(job.options()));
		return formatter;
	}
}
