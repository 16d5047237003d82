/** The parts of `SHOP`, for a test that puts others between or after them. */
export const SHOP_PARTS = {
  head: `name: shop
description: Our order system
base_url: https://api.example.com
auth: { type: bearer, token_env: SHOP_TOKEN }
capabilities: { read: true, write: true }
agent: { tips: ["Totals are in cents"] }
collections:`,
  orders: `
  - name: orders
    description: Customer orders
    slug_hint: order number
    list_endpoint: /v1/orders
    get_endpoint: /v1/orders/{id}
    update_endpoint: /v1/orders/{id}
    id_field: id
    slug_field: number`,
  render: `
    render: { frontmatter: [status, "customer.name as customer"], body: notes }`,
};

/** The smallest spec that people start from, of an API that does not exist. */
export const SHOP = `${SHOP_PARTS.head}${SHOP_PARTS.orders}${SHOP_PARTS.render}\n`;
