// `navigator.usb` as the WebUSB specification has it, with each transfer passed out to `desk.ts`.

export interface Endpoint {
  endpointNumber: number;
  direction: "in" | "out";
  type: string;
}

export interface Alternate {
  interfaceClass: number;
  interfaceSubclass: number;
  interfaceProtocol: number;
  endpoints: Endpoint[];
}

/** A device for as long as it stays plugged in. */
export interface Description {
  plugging: number;
  vendorId: number;
  productId: number;
  serialNumber: string;
  deviceVersionMajor: number;
  isConfigured: boolean;
  interfaces: { interfaceNumber: number; alternates: Alternate[] }[];
}

export interface Answer {
  error?: string;
  devices?: Description[];
  status?: "ok" | "stall";
  data?: number[];
}

export type Call = (name: string, plugging?: number, ...args: unknown[]) => Promise<Answer>;

/** Runs in the page. */
export function installWebUsb(): void {
  const fail = (name: string): never => {
    throw new DOMException(name === "SecurityError" ? "Access denied." : name, name);
  };
  const call: Call = async (...args) => {
    const answer: Answer = await Reflect.get(window, "usbCall")(...args);
    return answer.error ? fail(answer.error) : answer;
  };

  class Device {
    readonly vendorId: number;
    readonly productId: number;
    readonly deviceVersionMajor: number;
    configuration: { interfaces: Description["interfaces"] } | null = null;
    opened: boolean = false;
    readonly claimed = new Set<number>();
    readonly pending = new Set<(error: DOMException) => void>();

    constructor(readonly description: Description) {
      ({ vendorId: this.vendorId, productId: this.productId } = description);
      this.deviceVersionMajor = description.deviceVersionMajor;
      if (description.isConfigured) this.configuration = { interfaces: description.interfaces };
    }

    async open(): Promise<void> {
      await call("open", this.description.plugging);
      this.opened = true;
    }

    async close(): Promise<void> {
      this.abort();
      this.opened = false;
      this.claimed.clear();
      await call("close", this.description.plugging);
    }

    async reset(): Promise<void> {
      if (!this.opened) fail("InvalidStateError");
      this.abort();
      await call("reset", this.description.plugging);
    }

    abort(): void {
      for (const abort of this.pending) abort(new DOMException("The transfer was cancelled.", "AbortError"));
    }

    async selectConfiguration(value: number): Promise<void> {
      if (!this.opened || value !== 1) fail(this.opened ? "NotFoundError" : "InvalidStateError");
      await this.transfer("control", { type: 0, request: 9, value, index: 0, length: 0 });
      this.configuration = { interfaces: this.description.interfaces };
    }

    async claimInterface(number: number): Promise<void> {
      if (!this.opened || !this.configuration) fail("InvalidStateError");
      await call("claim", this.description.plugging, number);
      this.claimed.add(number);
    }

    async controlTransferOut(setup: Record<string, string | number>): Promise<Answer> {
      if (setup.recipient === "interface" && !this.claimed.has(Number(setup.index)))
        fail("InvalidStateError");
      const type = ["standard", "class", "vendor"].indexOf(String(setup.requestType)) << 5;
      const recipient = ["device", "interface", "endpoint"].indexOf(String(setup.recipient));
      return this.transfer("control", { ...setup, type: type | recipient, length: 0 });
    }

    async clearHalt(direction: string, endpoint: number): Promise<void> {
      this.check(endpoint, direction);
      const index = endpoint | (direction === "in" ? 0x80 : 0);
      const { status } = await this.transfer("control", { type: 2, request: 1, value: 0, index, length: 0 });
      if (status !== "ok") fail("NetworkError");
    }

    async transferOut(endpoint: number, data: Uint8Array): Promise<Answer> {
      this.check(endpoint, "out");
      return this.transfer("write", endpoint, [...data]);
    }

    async transferIn(endpoint: number, length: number): Promise<object> {
      this.check(endpoint, "in");
      const { status, data = [] } = await this.transfer("read", endpoint, length);
      return { status, data: new DataView(Uint8Array.from(data).buffer) };
    }

    check(number: number, direction: string): void {
      const own = this.description.interfaces.filter((it) => this.claimed.has(it.interfaceNumber));
      const endpoints = own.flatMap((it) => it.alternates[0].endpoints);
      if (!this.opened) fail("InvalidStateError");
      if (!endpoints.some((it) => it.endpointNumber === number && it.direction === direction))
        fail("NotFoundError");
    }

    transfer(name: string, ...args: unknown[]): Promise<Answer> {
      return new Promise((resolve, reject) => {
        this.pending.add(reject);
        call(name, this.description.plugging, ...args)
          .then(resolve, reject)
          .finally(() => this.pending.delete(reject));
      });
    }
  }

  const known = new Map<number, Device>();
  const devices = ({ devices = [] }: Answer): Device[] =>
    devices.map(
      (it) => known.get(it.plugging) ?? (known.set(it.plugging, new Device(it)).get(it.plugging) as Device),
    );
  const usb = {
    getDevices: async (): Promise<Device[]> => devices(await call("list")),
    requestDevice: async ({ filters }: { filters: object[] }): Promise<Device> => {
      if (!navigator.userActivation.isActive) fail("SecurityError");
      return devices(await call("choose", undefined, filters))[0];
    },
  };
  Object.defineProperty(navigator, "usb", { value: usb });
}
