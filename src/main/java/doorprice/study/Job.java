package doorprice.study;

import java.util.Map;

/**
 * One game, as a worker is told of it.
 *
 * @param scenario the fingerprint of its files
 * @param settings overrides, the seed among them
 */
record Job(int game, String scenario, PolicyId policy, Map<String, String> settings) {}
