import { Configuration } from "./configuration.js";
import type { Connection } from "./connection.js";
import { Handles } from "./handles.js";
import { System } from "./system.js";

/** What the objects of one database share. */
export class Store {
  readonly systems: Handles<System>;
  readonly configurations: Handles<Configuration>;

  constructor(sql: Connection) {
    this.systems = new Handles(sql, "System", (id) => new System(this, id));
    this.configurations = new Handles(sql, "Configuration", (id) => {
      const system = sql.value<number>("SELECT system FROM configuration WHERE id = ?", [id])!;
      return new Configuration(this, id, this.systems.get(system));
    });
  }
}
