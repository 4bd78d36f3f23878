/** Finds the tenant's id in the page's address. Without an id, the default tenant is used. */
export type TenantResolver = 'subdomain' | 'path' | ((url: URL) => string | null | undefined);

export function resolveTenantId(resolver: TenantResolver, url: URL): string | null | undefined {
  if (typeof resolver === 'function') {
    return resolver(url);
  }
  if (resolver === 'path') {
    return url.pathname.split('/')[1];
  }
  const labels = url.hostname.replace(/^www\.|\.$/g, '').split('.');
  const domainLabels = labels.at(-1) === 'localhost' ? 1 : 2;
  return labels.length > domainLabels && !/^[\d.]+$/.test(url.hostname) ? labels[0] : null;
}

/** An id becomes part of a URL, so it may hold nothing that could change the path. */
export function tenantUrl(baseUrl: string, id: string): string {
  if (!/^[a-z\d][\w-]{0,62}$/i.test(id)) {
    throw new Error('an id may hold only letters, digits, "-" and "_".');
  }
  return `${baseUrl.replace(/\/$/, '')}/${id}.json`;
}
