package doorprice.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import doorprice.cluster.ClusterMessage.Assigned;
import doorprice.cluster.ClusterMessage.Deliver;
import doorprice.cluster.ClusterMessage.Next;
import doorprice.cluster.ClusterMessage.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LeasesTest {
  private static final int JOBS = 12;

  private final Deque<Integer> open = new ArrayDeque<>();
  private final List<Integer> finished = new ArrayList<>();

  private final JobQueue queue =
      new JobQueue() {
        @Override
        public void joined(String worker, Set<String> capabilities) {}

        @Override
        public void lost(String worker, int jobsPutBack) {}

        @Override
        public OptionalInt take(Set<String> capabilities) {
          return open.isEmpty() ? OptionalInt.empty() : OptionalInt.of(open.remove());
        }

        @Override
        public void putBack(int job) {
          open.add(job);
        }

        @Override
        public String documentOf(int job) {
          return "job";
        }

        @Override
        public byte[] read(String document) {
          return new byte[0];
        }

        @Override
        public void finish(int job, String worker, byte[] result) {
          assertThat(result).containsExactly(job, -job);
          finished.add(job);
        }
      };

  @Property(seed = "1")
  void everyJobFinishesOnceThoughMessagesRepeatAndWorkersDie(@ForAll long seed) {
    var random = new Random(seed);
    finished.clear();
    IntStream.range(0, JOBS).forEach(open::add);
    var leases = new Leases(queue, "1");
    var sent = new ArrayList<Request>();
    int[] lives = new int[3];
    for (int step = 0; step < 5000 && finished.size() < JOBS; step++) {
      int worker = random.nextInt(lives.length);
      String node = worker + "#" + lives[worker];
      leases.admit(node, node);
      var next = new Next(node, random.nextInt(2), "1", Set.of(), null);
      sent.add(next);
      if (leases.answer(next) instanceof Assigned job) {
        for (int part = 0; part < random.nextInt(3); part++) {
          byte[] bytes = {(byte) (part == 0 ? job.job() : -job.job())};
          sent.add(new Deliver(node, next.thread(), job.job(), part, bytes, part == 1, null));
          leases.answer(sent.get(sent.size() - 1));
        }
      }
      leases.answer(sent.get(random.nextInt(sent.size())));
      if (random.nextInt(8) == 0) {
        leases.expel(node);
        lives[worker]++;
      }
    }
    assertThat(finished.stream().sorted()).isEqualTo(IntStream.range(0, JOBS).boxed().toList());
    assertThat(open).isEmpty();
  }

  @Example
  void neitherStrangersNorOtherReleasesGetJobs() {
    open.add(1);
    var leases = new Leases(queue, "1");
    leases.admit("member", "member");
    assertThat(leases.answer(new Next("stranger", 0, "1", Set.of(), null)))
        .isInstanceOf(ClusterMessage.Later.class);
    assertThat(leases.answer(new Next("member", 0, "2", Set.of(), null)))
        .isInstanceOf(ClusterMessage.Refused.class);
    assertThat(open).containsExactly(1);
  }
}
